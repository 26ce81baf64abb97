package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Where the variables of one function are: in a slot of its call, in its closure, or known already. */
final class Layout {
    private final SharedValues library;
    private final Map<Constructor, Variable> localExceptions;
    /** The variables of the whole phrase, which are not the library's yet even when the phrase is. */
    private final Set<Variable> declared;

    private final Map<Variable, Integer> slots = new HashMap<>();
    private final Map<Variable, Integer> captures = new LinkedHashMap<>();
    private int used = 1;
    private int most = 1;

    Layout(SharedValues library) {
        this(library, new HashMap<>(), new HashSet<>());
    }

    private Layout(SharedValues library, Map<Constructor, Variable> localExceptions, Set<Variable> declared) {
        this.declared = declared;
        this.library = library;
        this.localExceptions = localExceptions;
    }

    /** The layout of a function inside this one. */
    Layout inner() {
        return new Layout(library, localExceptions, declared);
    }

    int temporary() {
        most = Math.max(most, used + 1);
        return used++;
    }

    int declare(Variable variable) {
        int slot = temporary();
        slots.put(variable, slot);
        declared.add(variable);
        return slot;
    }

    /** A {@code let exception} makes a new constructor each time, which is kept in a variable. */
    int declare(Constructor exception) {
        Variable variable = new Variable(exception.name());
        localExceptions.put(exception, variable);
        return declare(variable);
    }

    int slotOf(Variable variable) {
        return Objects.requireNonNull(slots.get(variable));
    }

    /** How many slots are taken, for {@link #release}. */
    int used() {
        return used;
    }

    void release(int usedBefore) {
        used = usedBefore;
    }

    int slotCount() {
        return most;
    }

    List<Variable> captured() {
        return List.copyOf(captures.keySet());
    }

    Operand.Stable find(Variable variable) {
        Integer slot = slots.get(variable);
        if (slot != null) {
            return new Operand.Local(slot);
        }
        Optional<Data> known = declared.contains(variable) ? Optional.empty() : library.value(variable);
        if (known.isPresent()) {
            return new Operand.Known(known.get());
        }
        return new Operand.Captured(captures.computeIfAbsent(variable, first -> captures.size()));
    }

    /** An exception without arguments, whose constructor is the one that {@code exception} stands for. */
    Operand.Stable sampleOf(Constructor exception) {
        Variable variable = localExceptions.get(exception);
        return variable == null ? new Operand.Known(new Exn(exception)) : find(variable);
    }
}
