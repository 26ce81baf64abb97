package grader.lang.sign;

import grader.lang.sign.Expression.Call;
import grader.lang.sign.Expression.Variable;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A program's functions, once it is known that each is defined once and that every name in them is defined. */
final class Scope {
    private static final Text DUPLICATE = new Text(
            "the function `{0}` is already defined on line {1}", "la fonction `{0}` est déjà définie à la ligne {1}");
    private static final Text UNKNOWN_FUNCTION = new Text("unknown function `{0}`", "fonction `{0}` inconnue");
    private static final Text UNKNOWN_VARIABLE = new Text("unknown variable `{0}`", "variable `{0}` inconnue");
    private static final Text NOT_CALLED = new Text(
            "the function `{0}` needs an argument in parentheses",
            "la fonction `{0}` attend un argument entre parenthèses");

    private final Map<String, Definition> byName = new LinkedHashMap<>();

    /** Throws a {@link Fault} for the first name that is defined twice, or else for the first that is unknown. */
    Scope(List<Definition> definitions) {
        for (Definition definition : definitions) {
            Definition earlier = byName.putIfAbsent(definition.name(), definition);
            if (earlier != null) {
                Text reason =
                        DUPLICATE.with(Excerpt.of(earlier.name()), earlier.at().line());
                throw new Fault(Fault.Kind.TYPE, definition.at(), reason);
            }
        }
        for (Definition definition : definitions) {
            check(definition.body(), Set.of(definition.parameter()));
        }
    }

    /** The definitions, in source order. */
    Collection<Definition> definitions() {
        return Collections.unmodifiableCollection(byName.values());
    }

    Definition function(String name, Position at) {
        Definition definition = byName.get(name);
        if (definition == null) {
            throw new Fault(Fault.Kind.TYPE, at, UNKNOWN_FUNCTION.with(Excerpt.of(name)));
        }
        return definition;
    }

    void check(Expression expression, Set<String> variables) {
        for (Expression part : expression.parts(Expression.class)) {
            if (part instanceof Call call) {
                function(call.function(), call.at());
            } else if (part instanceof Variable variable && !variables.contains(variable.name())) {
                Text reason = byName.containsKey(variable.name()) ? NOT_CALLED : UNKNOWN_VARIABLE;
                throw new Fault(Fault.Kind.TYPE, variable.at(), reason.with(Excerpt.of(variable.name())));
            }
        }
    }

    /** The expression, and the body of each function that it may come to call. */
    List<Expression> reachableFrom(Expression start) {
        List<Expression> reached = new ArrayList<>(List.of(start));
        Set<String> seen = new HashSet<>();
        for (int next = 0; next < reached.size(); next++) {
            for (Call call : reached.get(next).parts(Call.class)) {
                if (seen.add(call.function())) {
                    reached.add(function(call.function(), call.at()).body());
                }
            }
        }
        return reached;
    }
}
