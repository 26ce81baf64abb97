package grader.lang.pcf.syntax;

import grader.lang.source.Token;
import java.util.Locale;
import java.util.Set;

/** The reserved words, which are read in any case. */
public final class Keywords {
    private static final Set<String> ALL = Set.of(
            "let", "rec", "in", "fun", "function", "fix", "ifz", "ifzero", "then", "else", "ref", "begin", "end");

    private Keywords() {}

    public static boolean contains(String word) {
        return ALL.contains(word.toLowerCase(Locale.ROOT));
    }

    static boolean isName(Token token) {
        return token.kind() == Token.Kind.WORD && !contains(token.text());
    }

    static boolean startsArgument(Token token) {
        return isName(token) || token.kind() == Token.Kind.NUMBER || isAny(token, "(", "!", "&", "begin", "ref");
    }

    static boolean isAny(Token token, String... spellings) {
        for (String spelling : spellings) {
            if (token.is(spelling)) {
                return true;
            }
        }
        return false;
    }
}
