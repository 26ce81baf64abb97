package grader.lang.lazy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/** The names in scope, innermost first, each with what is known of it. */
final class Scope<T> {
    private record Binding<T>(String name, T meaning) {}

    private final List<Binding<T>> bindings = new ArrayList<>();
    private final Map<String, Deque<Integer>> levels = new HashMap<>();

    void enter(String name, T meaning) {
        levels.computeIfAbsent(name, unseen -> new ArrayDeque<>()).push(bindings.size());
        bindings.add(new Binding<>(name, meaning));
    }

    void leave(int count) {
        for (int i = 0; i < count; i++) {
            Binding<T> left = bindings.remove(bindings.size() - 1);
            Objects.requireNonNull(levels.get(left.name())).pop();
        }
    }

    /** How many binders stand between here and the one of this name, if there is one. */
    OptionalInt distance(String name) {
        Deque<Integer> found = levels.get(name);
        return found == null || found.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(bindings.size() - 1 - found.getFirst());
    }

    /** Throws a type error when the variable is not bound. */
    T meaning(Term.Var variable) {
        int distance = distance(variable.name()).orElseThrow(() -> Faults.unbound(variable));
        return bindings.get(bindings.size() - 1 - distance).meaning();
    }
}
