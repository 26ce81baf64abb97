package grader.lang.pcf;

import grader.lang.program.Datum;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.Set;

/** Reads a value that a student predicts. It must be written out: a term that would evaluate to it is refused. */
final class ValueReader {
    private static final Set<String> FUNCTION_WORDS = Set.of("fun", "function", "fonction", "closure", "fermeture");
    private static final Text A_VALUE = new Text(
            "a value written out, such as `4`, `()` or `ref 4`, or `function`, `fails` or `loops`",
            "une valeur écrite en clair, comme `4`, `()` ou `ref 4`, ou `fonction`, `échoue` ou `boucle`");

    private ValueReader() {}

    static String read(Tokens tokens) {
        Fault notAValue = tokens.expected(A_VALUE);
        Datum value = value(tokens, 1);
        tokens.accept(";;", ".");
        if (!tokens.atEnd()) {
            throw notAValue;
        }
        return value.show();
    }

    private static Datum value(Tokens tokens, int nesting) {
        Budget.checkNesting(nesting, tokens.peek().position());
        tokens.accept("a", "une", "+");
        if (tokens.accept("ref")) {
            return new Datum.Reference(value(tokens, nesting + 1));
        }
        if (tokens.accept("(", "<")) {
            String closing = tokens.peek(-1).is("(") ? ")" : ">";
            Datum inner = tokens.at(")") ? Datum.UNIT : value(tokens, nesting + 1);
            tokens.expect(closing);
            return inner;
        }
        if (tokens.at("-") || tokens.peek().kind() == Token.Kind.NUMBER) {
            return new Datum.Int(tokens.integer());
        }
        Fault notAValue = tokens.expected(A_VALUE);
        String word = tokens.next().folded();
        if (FUNCTION_WORDS.contains(word)) {
            return Datum.FUNCTION;
        }
        return switch (word) {
            case "void", "unit" -> Datum.UNIT;
            case "?" -> Datum.UNSET;
            case "..." -> new Datum.Word(word);
            default -> throw notAValue;
        };
    }
}
