package grader.lang.pcf.machine;

import grader.lang.pcf.syntax.Term;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** ⟨t • E⟩: a term that is evaluated when it is used. */
final class Thunk extends Counted implements Slot {
    /** The variable that it was made for. */
    final String name;

    final Term term;
    /** Whether it is evaluated once only, whatever it does to the world. */
    final boolean shared;

    Environment environment;

    @Nullable
    Value value;

    Thunk(String name, Term term, Environment environment, boolean shared) {
        this.name = name;
        this.term = term;
        this.environment = environment;
        this.shared = shared;
    }

    /** The value of a slot as far as the semantics knows it: what is kept by name only saves time. */
    static Optional<Value> known(Slot slot) {
        if (slot instanceof Thunk thunk) {
            return thunk.shared ? Optional.ofNullable(thunk.value) : Optional.empty();
        }
        return Optional.of((Value) slot);
    }

    /** A thunk that is used again while it runs keeps the value that it reaches first. */
    Value keep(Value result, Environment empty) {
        if (value == null) {
            value = result;
            environment = empty;
        }
        return value;
    }
}
