package grader.lang.expr;

import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The type of a declaration.
 *
 * @param types those of a function's parameters, then that of the result; what nothing constrains is a variable
 */
record Signature(boolean function, List<Slot> types) {
    private static final int LETTERS = 26;

    sealed interface Slot {}

    record Known(Type type) implements Slot {}

    record Variable(int number) implements Slot {}

    static Signature of(boolean function, List<Unknown> inferred) {
        Map<Unknown, Integer> numbers = new HashMap<>();
        List<Slot> types = new ArrayList<>();
        for (Unknown each : inferred) {
            if (each.type().isEmpty()) {
                numbers.putIfAbsent(each.root(), numbers.size());
            }
            types.add(each.type()
                    .<Slot>map(Known::new)
                    .orElseGet(() -> new Variable(numbers.getOrDefault(each.root(), 0))));
        }
        return new Signature(function, types);
    }

    /** Reads {@code int}, {@code int * bool -> int} or {@code () -> int}, with commas for products too. */
    static Signature read(Tokens tokens) {
        List<Slot> types = new ArrayList<>();
        Map<String, Integer> numbers = new HashMap<>();
        boolean open = tokens.accept("(");
        if (!tokens.accept("unit") && !(open && tokens.at(")"))) {
            do {
                types.add(slot(tokens, numbers));
            } while (tokens.accept("*", ",", "x"));
        }
        if (open) {
            tokens.expect(")");
        }
        boolean function = types.size() != 1 || tokens.at("->");
        if (function) {
            tokens.expect("->");
            types.add(slot(tokens, numbers));
        }
        tokens.accept(".");
        tokens.expectEnd();
        return new Signature(function, types);
    }

    private static Slot slot(Tokens tokens, Map<String, Integer> numbers) {
        if (!tokens.at("'") || tokens.peek(1).kind() != Token.Kind.WORD) {
            return new Known(Type.read(tokens));
        }
        tokens.next();
        String name = tokens.next().text();
        numbers.putIfAbsent(name, numbers.size());
        return new Variable(numbers.getOrDefault(name, 0));
    }

    boolean hasInstance(Signature other) {
        return function == other.function && types.size() == other.types.size() && startsWith(other.types);
    }

    /** Whether its first types can be made these, by choosing its variables. */
    boolean startsWith(List<Slot> wanted) {
        Map<Slot, Slot> chosen = new HashMap<>();
        for (int i = 0; i < wanted.size(); i++) {
            Slot theirs = wanted.get(i);
            Slot mine = types.get(i) instanceof Variable
                    ? chosen.computeIfAbsent(types.get(i), first -> theirs)
                    : types.get(i);
            if (!mine.equals(theirs)) {
                return false;
            }
        }
        return true;
    }

    String show() {
        List<String> shown = types.stream().map(Signature::show).toList();
        String result = shown.get(shown.size() - 1);
        String parameters = shown.size() == 1 ? "()" : String.join(" * ", shown.subList(0, shown.size() - 1));
        return function ? parameters + " -> " + result : result;
    }

    private static String show(Slot slot) {
        if (slot instanceof Known known) {
            return known.type().show();
        }
        int number = ((Variable) slot).number();
        return "'" + (char) ('a' + number % LETTERS) + (number < LETTERS ? "" : Integer.toString(number / LETTERS));
    }
}
