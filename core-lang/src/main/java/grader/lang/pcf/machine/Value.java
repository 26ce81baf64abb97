package grader.lang.pcf.machine;

import grader.lang.pcf.syntax.Term;
import java.math.BigInteger;

/** The result of an evaluation. */
sealed interface Value extends Slot {
    Value UNIT = new Unit();

    record Num(BigInteger value) implements Value {}

    record Unit() implements Value {}

    /** ⟨x • t • E⟩. Two are the same only when they are the same object. */
    final class Closure implements Value {
        final Term.Fun function;
        final Environment environment;
        /** Whether a {@code Fix} bound it as the first name of its own environment. */
        final boolean recursive;

        Closure(Term.Fun function, Environment environment, boolean recursive) {
            this.function = function;
            this.environment = environment;
            this.recursive = recursive;
        }
    }

    /** A reference, with the content that the world gives it now. */
    final class Cell extends Counted implements Value {
        Slot content;

        Cell(Slot content) {
            this.content = content;
        }
    }
}
