package grader.lang.expr;

import grader.lang.program.StackSizes;

/** The course's formulas for s_v and s_r. They take the left operand first, and overlook arguments that wait. */
final class SlideSizes {
    private SlideSizes() {}

    /** Several values count as nested {@code let}s. */
    static StackSizes of(Resolved program) {
        if (program.values().isEmpty()) {
            return of(program.subject().body());
        }
        StackSizes sizes = new StackSizes(0, 0);
        for (int index = 0; index < program.values().size(); index++) {
            sizes = max(sizes, of(program.values().get(index).body()), index, 0);
        }
        return sizes;
    }

    private static StackSizes of(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            return max(of(binary.left()), of(binary.right()), 0, 1);
        }
        if (expression instanceof Expression.Let let) {
            return max(of(let.bound()), of(let.body()), 1, 0);
        }
        boolean call = expression instanceof Expression.Call;
        StackSizes sizes = new StackSizes(call ? expression.parts().size() : 0, 1);
        for (Expression part : expression.parts()) {
            sizes = max(sizes, of(part), 0, call ? 1 : 0);
        }
        return sizes;
    }

    /** The greater of {@code first}, and of {@code second} above so many variables and results. */
    private static StackSizes max(StackSizes first, StackSizes second, int variables, int results) {
        return new StackSizes(
                Math.max(first.variables(), variables + second.variables()),
                Math.max(first.results(), results + second.results()));
    }
}
