package grader.lang.sign;

import grader.lang.source.Operator;
import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The body of a function. The parser keeps its height within {@code Limits.NESTING}, so a walk may recurse. */
sealed interface Expression {
    Position at();

    /** The parser makes no negative constant: it reads {@code -1} as a {@link Negation}. */
    record Constant(BigInteger value, Position at) implements Expression {}

    record Variable(String name, Position at) implements Expression {}

    record Negation(Expression operand, Position at) implements Expression {}

    record Binary(Operator operator, Expression left, Expression right, Position at) implements Expression {}

    record IfZero(Expression condition, Expression whenZero, Expression otherwise, Position at) implements Expression {}

    record Call(String function, Expression argument, Position at) implements Expression {}

    /** The parts of one form, this expression included, each before those inside it and from left to right. */
    default <E extends Expression> List<E> parts(Class<E> form) {
        List<E> found = new ArrayList<>();
        collect(this, form, found);
        return found;
    }

    private static <E extends Expression> void collect(Expression expression, Class<E> form, List<E> found) {
        if (form.isInstance(expression)) {
            found.add(form.cast(expression));
        }
        for (Expression child : children(expression)) {
            collect(child, form, found);
        }
    }

    private static List<Expression> children(Expression expression) {
        if (expression instanceof Negation negation) {
            return List.of(negation.operand());
        }
        if (expression instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        if (expression instanceof IfZero test) {
            return List.of(test.condition(), test.whenZero(), test.otherwise());
        }
        if (expression instanceof Call call) {
            return List.of(call.argument());
        }
        return List.of();
    }
}
