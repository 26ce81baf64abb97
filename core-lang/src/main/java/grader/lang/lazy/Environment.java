package grader.lang.lazy;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The thunks that the variables in scope stand for, innermost first. */
final class Environment {
    private final @Nullable Thunk first;
    private final @Nullable Environment rest;
    private int lastCensus;

    /** The empty environment. Each run has its own, since a census leaves marks. */
    Environment() {
        this(null, null);
    }

    private Environment(@Nullable Thunk first, @Nullable Environment rest) {
        this.first = first;
        this.rest = rest;
    }

    Environment with(Thunk thunk) {
        return new Environment(thunk, this);
    }

    Thunk at(int distance) {
        Environment found = this;
        for (int i = 0; i < distance; i++) {
            found = Objects.requireNonNull(found.rest);
        }
        return Objects.requireNonNull(found.first);
    }

    /** Hands its thunks to a census, as far as that has not met them here before. */
    void report(Census census) {
        Environment link = this;
        while (link != null && link.first != null && link.lastCensus != census.number()) {
            link.lastCensus = census.number();
            census.count(1);
            census.meet(link.first);
            link = link.rest;
        }
    }
}
