package grader.lang.lazy;

import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Reads a value that a student predicts. It must be written out: a term that would evaluate to it is refused. */
final class ValueReader {
    private static final Set<String> FUNCTION_WORDS = Set.of("fun", "function", "fonction", "closure", "fermeture");
    private static final Text A_VALUE = new Text(
            "a value written out, such as `4` or `[1; 2]`, or `function`, `fails` or `loops`",
            "une valeur écrite en clair, comme `4` ou `[1; 2]`, ou `fonction`, `échoue` ou `boucle`");

    private ValueReader() {}

    static String read(Tokens tokens) {
        Fault notAValue = tokens.expected(A_VALUE);
        List<String> words = tokens.rest().stream()
                .filter(token -> !token.is("<") && !token.is(">") && !token.is("a") && !token.is("une"))
                .map(Token::folded)
                .toList();
        if (words.size() == 1 && FUNCTION_WORDS.contains(words.get(0))) {
            return ValueWriter.FUNCTION;
        }
        if (tokens.at("+")
                && tokens.peek(1).kind() == Token.Kind.NUMBER
                && tokens.rest().size() == 2) {
            tokens.next();
        }
        return show(Parser.parse(tokens), notAValue);
    }

    private static String show(Term term, Fault notAValue) {
        if (asLiteral(term) instanceof Term.Num num) {
            return num.value().toString();
        }
        StringJoiner elements = new StringJoiner("; ", "[", "]");
        Call cell = Call.complete(term).orElseThrow(() -> notAValue);
        while (cell.primitive() == Primitive.CONS) {
            elements.add(show(cell.argument(0), notAValue));
            cell = Call.complete(cell.argument(1)).orElseThrow(() -> notAValue);
        }
        if (cell.primitive() != Primitive.NIL) {
            throw notAValue;
        }
        return elements.toString();
    }

    /** Who writes {@code - 1} for a whole value, as text pasted from a PDF does, means the integer. */
    static Term asLiteral(Term term) {
        if (term instanceof Term.App app
                && isMinus(app.function())
                && app.argument() instanceof Term.Num num
                && num.value().signum() > 0) {
            return new Term.Num(num.value().negate(), term.at());
        }
        return term;
    }

    private static boolean isMinus(Term term) {
        return term instanceof Term.Prim prim && prim.primitive() == Primitive.SUB;
    }
}
