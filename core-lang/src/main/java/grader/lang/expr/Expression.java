package grader.lang.expr;

import grader.lang.program.Datum;
import grader.lang.source.Position;
import grader.lang.vm.Operation;
import java.util.List;
import java.util.function.Consumer;

/** An expression. The {@link Resolver} turns each name that is defined into a {@link Local} or a {@link Global}. */
sealed interface Expression {
    Position at();

    /** Its direct parts, as they are written. */
    default List<Expression> parts() {
        return List.of();
    }

    /** Visits it, then all that it contains. */
    default void walk(Consumer<Expression> visitor) {
        visitor.accept(this);
        parts().forEach(part -> part.walk(visitor));
    }

    record Literal(Datum value, Position at) implements Expression {}

    /** A variable that is not resolved yet, or is free. */
    record Name(String name, Position at) implements Expression {}

    /** A parameter or the variable of a {@code let}. Its slot counts from the first parameter, through the enclosing {@code let}s */
    record Local(int slot, Position at) implements Expression {}

    /** A {@code val}, with its index among the program's. */
    record Global(String name, int index, Position at) implements Expression {}

    record Binary(Operation operation, Expression left, Expression right, Position at) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(left, right);
        }
    }

    record Let(Binder variable, Expression bound, Expression body, Position at) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(bound, body);
        }
    }

    record If(Expression condition, Expression ifTrue, Expression ifFalse, Position at) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(condition, ifTrue, ifFalse);
        }
    }

    /** A call, with the index of its function among the program's, or {@link #UNKNOWN}. */
    record Call(String name, int function, List<Expression> arguments, Position at) implements Expression {
        static final int UNKNOWN = -1;

        @Override
        public List<Expression> parts() {
            return arguments;
        }
    }
}
