package grader.grading.signtable;

import grader.lang.sign.Sign;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.source.Operator;
import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The table that is asked for. A row is a left operand, and a column a right one.
 *
 * @param signs those of its rows and of its columns, in the paper's order
 */
record Table(Operator operator, List<Sign> signs) {
    private static final int CELL_WIDTH = 6;

    /** Enough to reach each sign that an operator can give, the plainest first. */
    private static final List<BigInteger> OPERANDS =
            Stream.of(1, -1, 0, 2, -2).map(BigInteger::valueOf).toList();

    Sign best(Sign left, Sign right) {
        return Sign.apply(operator, left, right);
    }

    boolean asksFor(Entry entry) {
        return signs.contains(entry.left()) && signs.contains(entry.right());
    }

    /** As in {@code Pos / Pos}. */
    String nameOf(Sign left, Sign right) {
        return left + " " + operator.symbol() + " " + right;
    }

    /** A computation that an unsound entry leaves out, as in {@code 1 / 2 = 0}. */
    String counterexample(Entry unsound) {
        for (BigInteger left : OPERANDS) {
            for (BigInteger right : OPERANDS) {
                boolean defined = operator != Operator.DIV || right.signum() != 0;
                if (defined && unsound.left().contains(left) && unsound.right().contains(right)) {
                    BigInteger result = operator.apply(left, right, new Budget(Limits.GRADING), Position.START);
                    if (!unsound.result().contains(result)) {
                        String shownRight = right.signum() < 0 ? "(" + right + ")" : right.toString();
                        return left + " " + operator.symbol() + " " + shownRight + " = " + result;
                    }
                }
            }
        }
        throw new IllegalArgumentException("Nothing refutes " + unsound);
    }

    /** The table as an aligned grid, with the given text in each cell. */
    String grid(BiFunction<Sign, Sign, String> cell) {
        StringBuilder grid = new StringBuilder(line(operator.symbol(), Sign::toString));
        for (Sign left : signs) {
            grid.append(line(left.toString(), right -> cell.apply(left, right)));
        }
        return grid.toString();
    }

    private String line(String label, Function<Sign, String> cell) {
        String padded = Stream.concat(Stream.of(label), signs.stream().map(cell))
                .map(text -> text + " ".repeat(CELL_WIDTH - text.length()))
                .collect(Collectors.joining());
        return padded.stripTrailing() + "\n";
    }
}
