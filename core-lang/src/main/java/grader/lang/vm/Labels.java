package grader.lang.vm;

import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The labels of a listing. A capital that a word processor adds to one is forgiven. */
final class Labels {
    private static final Text A_LABEL = new Text("a label", "une étiquette");
    private static final Text TWICE =
            new Text("the label `{0}` is defined twice", "l'étiquette `{0}` est définie deux fois");
    private static final Text UNDEFINED =
            new Text("the label `{0}` is not defined", "l'étiquette `{0}` n'est pas définie");

    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, List<String>> byLowerCase = new HashMap<>();

    /** Reads the definitions that start a line. */
    void define(Tokens line, int place) {
        while (canName(line.peek()) && line.peek(1).is(":")) {
            Token label = line.next();
            line.next();
            String name = nameOf(label);
            if (places.put(name, place) != null) {
                throw new Fault(Fault.Kind.SYNTAX, label.position(), TWICE.with(Excerpt.of(name)));
            }
            byLowerCase
                    .computeIfAbsent(name.toLowerCase(Locale.ROOT), first -> new ArrayList<>())
                    .add(name);
        }
    }

    /** Reads a use of a label, and gives the name under which it is defined. */
    String name(Tokens line) {
        if (!canName(line.peek())) {
            throw line.expected(A_LABEL);
        }
        Token label = line.next();
        String name = nameOf(label);
        if (places.containsKey(name)) {
            return name;
        }
        List<String> alike = byLowerCase.getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
        if (alike.size() != 1) {
            throw new Fault(Fault.Kind.SYNTAX, label.position(), UNDEFINED.with(Excerpt.of(name)));
        }
        return alike.get(0);
    }

    int place(Tokens line) {
        return Objects.requireNonNull(places.get(name(line)));
    }

    Map<String, Integer> places() {
        return Collections.unmodifiableMap(places);
    }

    private static boolean canName(Token token) {
        return token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.NUMBER;
    }

    /** A subscript is a digit like another. */
    private static String nameOf(Token label) {
        return Normalizer.normalize(label.text(), Normalizer.Form.NFKC);
    }
}
