package grader.lang.pcf.syntax;

import grader.lang.source.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The names that are bound where the parser stands, so that each variable is resolved as it is read. */
final class Scope {
    private final Deque<String> bound = new ArrayDeque<>();
    private final Map<String, Deque<Integer>> levels = new HashMap<>();
    /** The levels of the parameters of the functions around, innermost first. */
    private final Deque<Integer> parameters = new ArrayDeque<>();

    private final List<Term.Var> free = new ArrayList<>();
    private final Set<String> captured = new HashSet<>();

    void enter(String name) {
        levels.computeIfAbsent(name, unseen -> new ArrayDeque<>()).push(bound.size());
        bound.push(name);
    }

    void enterFunction(String parameter) {
        parameters.push(bound.size());
        enter(parameter);
    }

    void leave() {
        Objects.requireNonNull(levels.get(bound.pop())).pop();
    }

    void leaveFunction() {
        parameters.pop();
        leave();
    }

    Term.Var use(String name, Position at) {
        Deque<Integer> found = levels.get(name);
        int level = found == null || found.isEmpty() ? -1 : found.getFirst();
        if (!parameters.isEmpty() && level < parameters.getFirst()) {
            captured.add(name);
        }
        Term.Var variable = new Term.Var(name, level < 0 ? Term.Var.FREE : bound.size() - 1 - level, at);
        if (level < 0) {
            free.add(variable);
        }
        return variable;
    }

    Source close(List<Phrase> phrases, Set<Option> options) {
        return new Source(List.copyOf(phrases), options, List.copyOf(free), captured);
    }
}
