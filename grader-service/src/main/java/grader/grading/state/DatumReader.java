package grader.grading.state;

import grader.lang.program.Datum;
import grader.lang.source.Budget;
import grader.lang.source.Lexer;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads a {@link Datum}. */
public final class DatumReader {
    private static final Text A_VALUE = new Text("a value", "une valeur");
    private static final Set<String> UNSET =
            Set.of("?", "_", "⊥", "_|_", "any", "undef", "undefined", "unset", "indefini");
    private static final Set<String> EMPTY = Set.of("ε", "∅", "ø", "empty", "vide", "nil");
    private static final Set<String> FUNCTION = Set.of("fun", "function", "fonction", "closure", "fermeture");

    private final Tokens tokens;
    private final UnaryOperator<String> words;
    private int nesting;

    /** @param words gives the standard spelling of a name that stands as a value */
    DatumReader(Tokens tokens, UnaryOperator<String> words) {
        this.tokens = tokens;
        this.words = words;
    }

    /** Throws a {@link Fault} unless the text spells exactly one. */
    public static Datum read(String text) {
        Tokens tokens = Lexer.read(text);
        Datum datum = new DatumReader(tokens, word -> word).datum();
        tokens.expectEnd();
        return datum;
    }

    Datum datum() {
        if (tokens.at("[")) {
            return sequence();
        }
        if (tokens.at("(") && tokens.peek(1).is(")")) {
            tokens.reset(tokens.mark() + 2);
            return Datum.UNIT;
        }
        if (tokens.at("(") && tokens.peek(1).is("-")) {
            tokens.next();
            Datum negative = new Datum.Int(tokens.integer());
            tokens.expect(")");
            return negative;
        }
        if (tokens.at("<") && tokens.peek(1).is("fun") && tokens.peek(2).is(">")) {
            tokens.reset(tokens.mark() + 3);
            return Datum.FUNCTION;
        }
        return tokens.at("-") || tokens.peek().kind() == Token.Kind.NUMBER ? new Datum.Int(tokens.integer()) : word();
    }

    /** The items up to a closing bracket or the end, with any separators. A word for "empty" adds none. */
    List<Datum> items() {
        List<Datum> items = new ArrayList<>();
        while (!tokens.atEnd() && !tokens.at("]")) {
            if (EMPTY.contains(tokens.peek().folded())) {
                tokens.next();
            } else if (!tokens.accept(",", ";", "|", "::")) {
                items.add(datum());
            }
        }
        return items;
    }

    private Datum sequence() {
        Budget.checkNesting(++nesting, tokens.next().position());
        List<Datum> items = items();
        tokens.expect("]");
        nesting--;
        return new Datum.Sequence(items);
    }

    private Datum word() {
        String folded = tokens.peek().folded();
        if (tokens.peek().kind() != Token.Kind.WORD && !UNSET.contains(folded) && !EMPTY.contains(folded)) {
            throw tokens.expected(A_VALUE);
        }
        String text = tokens.next().text();
        if (UNSET.contains(folded)) {
            return Datum.UNSET;
        }
        if (EMPTY.contains(folded)) {
            return new Datum.Sequence(List.of());
        }
        return switch (folded) {
            case "true", "vrai" -> new Datum.Bool(true);
            case "false", "faux" -> new Datum.Bool(false);
            default -> FUNCTION.contains(folded) ? Datum.FUNCTION : new Datum.Word(words.apply(text));
        };
    }
}
