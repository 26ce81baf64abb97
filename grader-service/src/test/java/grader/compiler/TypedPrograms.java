package grader.compiler;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Seeded, well-typed lazy programs over few names, so that shadowing is common. Their recursions are bounded. */
final class TypedPrograms {
    private sealed interface Type {}

    private record Int() implements Type {}

    private record ListOf(Type element) implements Type {}

    private record Arrow(Type from, Type to) implements Type {}

    private static final Type INT = new Int();
    private static final List<String> NAMES = List.of("x", "y", "z", "w");

    private final Random random;

    private TypedPrograms(long seed) {
        this.random = new Random(seed);
    }

    static String program(long seed) {
        TypedPrograms programs = new TypedPrograms(seed * 0x9E3779B97F4A7C15L);
        return programs.term(programs.type(2), 5, Map.of());
    }

    private Type type(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(6)) {
            case 4 -> new ListOf(type(depth - 1));
            case 5 -> new Arrow(type(depth - 1), type(depth - 1));
            default -> INT;
        };
    }

    private String term(Type type, int depth, Map<String, Type> scope) {
        if (depth == 0) {
            return leaf(type, scope);
        }
        int below = depth - 1;
        String name = pick(NAMES);
        Type other = type(2);
        return switch (random.nextInt(11)) {
            case 0, 1 ->
                group("let", name, "=", term(other, below, scope), "in", term(type, below, with(scope, name, other)));
            case 2 -> group(term(new Arrow(other, type), below, scope), term(other, below, scope));
            case 3 -> group("ifz", term(INT, below, scope), term(type, below, scope), term(type, below, scope));
            case 4 -> match(type, other, below, scope);
            case 5 -> recursion(type, below, scope);
            default -> introduction(type, below, scope);
        };
    }

    private String match(Type type, Type element, int depth, Map<String, Type> scope) {
        String head = pick(NAMES);
        Map<String, Type> inner = with(with(scope, head, element), "rest", new ListOf(element));
        String list = term(new ListOf(element), depth, scope);
        return group(
                "match",
                list,
                "with [] ->",
                term(type, depth, scope),
                "|",
                head,
                ":: rest ->",
                term(type, depth, inner));
    }

    private String recursion(Type type, int depth, Map<String, Type> scope) {
        Map<String, Type> inner = with(scope, "n", INT);
        String step = group("let again = loop (- n 1) in", term(type, depth, with(inner, "again", type)));
        return group("let rec loop n = ifz n", leaf(type, inner), step, "in loop", Integer.toString(random.nextInt(4)));
    }

    private String introduction(Type type, int depth, Map<String, Type> scope) {
        if (type instanceof ListOf list) {
            return group(term(list.element(), depth, scope), "::", term(type, depth, scope));
        }
        if (type instanceof Arrow arrow) {
            return function(arrow, depth, scope);
        }
        if (random.nextInt(3) == 0) {
            return group("affiche", term(INT, depth, scope));
        }
        return group(
                term(INT, depth, scope), pick(List.of("+", "+", "+", "-", "-", "*", "/")), term(INT, depth, scope));
    }

    private String function(Arrow arrow, int depth, Map<String, Type> scope) {
        if (arrow.equals(new Arrow(INT, INT)) && random.nextBoolean()) {
            return random.nextBoolean() ? "affiche" : group(pick(List.of("(+)", "(-)")), term(INT, depth, scope));
        }
        if (arrow.from().equals(arrow.to()) && random.nextBoolean()) {
            return group("ifz", term(INT, depth, scope), term(arrow.to(), depth, scope));
        }
        String name = pick(NAMES);
        return group("fun", name, "->", term(arrow.to(), depth, with(scope, name, arrow.from())));
    }

    private String leaf(Type type, Map<String, Type> scope) {
        List<String> fitting = scope.keySet().stream()
                .filter(name -> type.equals(scope.get(name)))
                .toList();
        if (!fitting.isEmpty() && random.nextInt(4) > 0) {
            return pick(fitting);
        }
        if (type instanceof Arrow arrow) {
            return function(arrow, 0, scope);
        }
        return type instanceof ListOf ? "[]" : "(" + (random.nextInt(10) - 3) + ")";
    }

    private static String group(String... words) {
        return "(" + String.join(" ", words) + ")";
    }

    private static Map<String, Type> with(Map<String, Type> scope, String name, Type type) {
        Map<String, Type> larger = new TreeMap<>(scope);
        larger.put(name, type);
        return larger;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
