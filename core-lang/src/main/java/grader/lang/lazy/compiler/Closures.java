package grader.lang.lazy.compiler;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** The routine of each function and thunk of a program. */
final class Closures {
    private final List<Routine> routines;
    private final IdentityHashMap<Strict.Abstraction, Routine> bySource = new IdentityHashMap<>();

    Closures(List<Routine> routines) {
        this.routines = List.copyOf(routines);
        routines.forEach(routine -> bySource.put(routine.source(), routine));
    }

    List<Routine> routines() {
        return routines;
    }

    Routine of(Strict.Abstraction source) {
        return Objects.requireNonNull(bySource.get(source));
    }
}
