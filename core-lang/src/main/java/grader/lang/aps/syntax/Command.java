package grader.lang.aps.syntax;

import grader.lang.source.Position;
import java.util.List;

/** A definition or a statement. A block is a list of them. */
public sealed interface Command {
    Position at();

    /** Binds a name to the end of its block. */
    sealed interface Definition extends Command {
        String name();

        /** The type that the name is given. */
        Type type();
    }

    /** {@code CONST x t e}. */
    record Const(String name, Type type, Expression value, Position at) implements Definition {}

    /** {@code VAR x t}. */
    record Var(String name, Type content, Position at) implements Definition {
        @Override
        public Type type() {
            return new Type.Ref(content);
        }
    }

    /** {@code FUN [REC] f t [x:t, …] e}. */
    record Fun(String name, boolean recursive, Type result, List<Parameter> parameters, Expression body, Position at)
            implements Definition {
        @Override
        public Type type() {
            return new Type.Arrow(Parameter.types(parameters), result);
        }
    }

    /** {@code PROC [REC] p [x:t, …] block}. */
    record Proc(String name, boolean recursive, List<Parameter> parameters, List<Command> body, Position at)
            implements Definition {
        @Override
        public Type type() {
            return new Type.Arrow(Parameter.types(parameters), Type.Base.VOID);
        }
    }

    /** {@code ECHO e}. */
    record Echo(Expression value, Position at) implements Command {}

    /** {@code SET l e}. */
    record Assign(Expression.LValue target, Expression value, Position at) implements Command {}

    /** {@code IF e block block}. */
    record If(Expression condition, List<Command> then, List<Command> otherwise, Position at) implements Command {}

    /** {@code WHILE e block}. */
    record While(Expression condition, List<Command> body, Position at) implements Command {}

    /** {@code CALL p a …}. */
    record Call(Expression.Name procedure, List<Expression> arguments, Position at) implements Command {}
}
