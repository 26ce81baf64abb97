package grader.grading.state;

import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.List;
import java.util.Set;

/** What students write around a value: the sum that led to it, or a remark. Neither can hold a second guess. */
public final class Asides {
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "(", ")");
    private static final Set<String> OPENS_REMARK = Set.of("(", ";", "#");
    private static final Set<String> NOT_IN_REMARK = Set.of("=", ":", ":=", "->", "[", "or", "ou");

    private Asides() {}

    /** Reads past the {@code 10 - 3 =} of {@code 10 - 3 = 7}. */
    public static void skipWorking(Tokens tokens) {
        int length = 0;
        boolean computes = false;
        while (tokens.peek(length).kind() == Token.Kind.NUMBER
                || ARITHMETIC.contains(tokens.peek(length).text())) {
            computes |= length > 0 && tokens.peek(length).kind() == Token.Kind.SYMBOL;
            length++;
        }
        if (computes && tokens.peek(length).is("=")) {
            tokens.reset(tokens.mark() + length + 1);
        }
    }

    /** The line without the words that close it in parentheses or after {@code ;} or {@code #}. */
    static List<Token> withoutRemark(List<Token> line) {
        for (int at = line.size() - 1; at > 0; at--) {
            Token token = line.get(at);
            if (token.kind() == Token.Kind.NUMBER || NOT_IN_REMARK.contains(token.folded())) {
                break;
            }
            if (OPENS_REMARK.contains(token.text())) {
                return line.subList(0, at);
            }
        }
        return line;
    }
}
