package grader.lang.aps.syntax;

import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** An expression, or an argument of {@code CALL}. */
public sealed interface Expression {
    Position at();

    /** What {@code SET} and {@code adr} take. */
    sealed interface LValue extends Expression {}

    /** An integer. */
    record Literal(BigInteger value, Position at) implements Expression {}

    /** A name, predefined or not. */
    record Name(String name, Position at) implements LValue {}

    /** {@code (nth l e)} as an l-value, where no definition can hide {@code nth}. */
    record Element(LValue vector, Expression index, Position at) implements LValue {}

    /** {@code (if e e e)}. */
    record Conditional(Expression condition, Expression then, Expression otherwise, Position at)
            implements Expression {}

    /** {@code (and e e)}. */
    record And(Expression left, Expression right, Position at) implements Expression {}

    /** {@code (or e e)}. */
    record Or(Expression left, Expression right, Position at) implements Expression {}

    /** {@code [x:t, …] e}. */
    record Abstraction(List<Parameter> parameters, Expression body, Position at) implements Expression {}

    /** {@code (e e …)}. */
    record Application(Expression function, List<Expression> arguments, Position at) implements Expression {}

    /** {@code (adr l)}, which only a {@code CALL} has. */
    record AddressOf(LValue target, Position at) implements Expression {}

    /** The expressions just under this one, from left to right. */
    default List<Expression> parts() {
        if (this instanceof Application application) {
            List<Expression> parts = new ArrayList<>(List.of(application.function()));
            parts.addAll(application.arguments());
            return parts;
        } else if (this instanceof Element element) {
            return List.of(element.vector(), element.index());
        } else if (this instanceof Conditional choice) {
            return List.of(choice.condition(), choice.then(), choice.otherwise());
        } else if (this instanceof And and) {
            return List.of(and.left(), and.right());
        } else if (this instanceof Or or) {
            return List.of(or.left(), or.right());
        } else if (this instanceof Abstraction abstraction) {
            return List.of(abstraction.body());
        }
        return this instanceof AddressOf address ? List.of(address.target()) : List.of();
    }
}
