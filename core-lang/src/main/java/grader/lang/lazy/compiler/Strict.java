package grader.lang.lazy.compiler;

import grader.lang.source.Operator;
import grader.lang.source.Position;

/** A term that is evaluated by value, and in which only {@link Freeze} delays anything. Its value may be a thunk. */
public sealed interface Strict {
    /** What becomes a closure. */
    sealed interface Abstraction extends Strict {
        Strict body();

        Position at();
    }

    record Int(int value) implements Strict {}

    /** A variable, whose {@code number} tells it from all others of the program. */
    record Variable(String name, int number) implements Strict {}

    record Fun(Variable parameter, Strict body, Position at) implements Abstraction {}

    /** The paper's {@code G (fun _ -> body)}. */
    record Freeze(Strict body, Position at) implements Abstraction {}

    record Apply(Strict function, Strict argument) implements Strict {}

    record Let(Variable variable, Strict bound, Strict body) implements Strict {}

    record LetRec(Variable variable, Freeze bound, Strict body) implements Strict {}

    record Arithmetic(Operator operator, Strict left, Strict right) implements Strict {}

    record IfZero(Strict test, Strict ifZero, Strict otherwise) implements Strict {}

    record Print(Strict argument) implements Strict {}

    record Nil() implements Strict {}

    record Cons(Strict head, Strict tail) implements Strict {}

    record Match(Strict list, Strict ifNil, Variable head, Variable tail, Strict ifCons) implements Strict {}
}
