package grader.lang.lazy;

import grader.lang.source.Operator;
import grader.lang.source.Position;
import java.math.BigInteger;

/** A closed term made ready to run: variables are resolved, and every primitive has all its arguments. */
sealed interface Code {
    Position at();

    /** One place where a name is bound. Two are the same only when they are the same object. */
    final class Binder {
        private final String name;

        Binder(String name) {
            this.name = name;
        }

        String name() {
            return name;
        }
    }

    record Constant(BigInteger value, Position at) implements Code {}

    /** A variable, whose binder is {@code distance} binders out. */
    record Variable(Binder binder, int distance, Position at) implements Code {}

    record Lambda(Binder parameter, Code body, Position at) implements Code {}

    record Apply(Code function, Code argument, Position at) implements Code {}

    record Bind(Binder binder, boolean recursive, Code bound, Code body, Position at) implements Code {}

    record Arithmetic(Operator operator, Code left, Code right, Position at) implements Code {}

    record IfZero(Code test, Code ifZero, Code otherwise, Position at) implements Code {}

    record Print(Code argument, Position at) implements Code {}

    record Nil(Position at) implements Code {}

    record Cons(Code head, Code tail, Position at) implements Code {}

    record Case(Code list, Code ifNil, Binder head, Binder tail, Code ifCons, Position at) implements Code {}
}
