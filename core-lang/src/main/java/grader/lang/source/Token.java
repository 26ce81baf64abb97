package grader.lang.source;

import java.text.Normalizer;
import java.util.Locale;

/**
 * A word, number or symbol in its plain form.
 *
 * @param spaced whether white space or a comment stands before it
 */
public record Token(Kind kind, String text, Position position, boolean spaced) {
    /** A character that no language knows is a {@code SYMBOL} too, so that lexing never fails on one. */
    public enum Kind {
        WORD,
        NUMBER,
        SYMBOL,
        END
    }

    /** Whether this is the given symbol or keyword. A keyword may have the capital that word processors add. */
    public boolean is(String spelling) {
        return text.equalsIgnoreCase(spelling);
    }

    /** The text in lower case and without accents, for words that people spell in several ways. */
    public String folded() {
        String lower = text.toLowerCase(Locale.ROOT);
        return Pasted.isAscii(lower)
                ? lower
                : Normalizer.normalize(lower, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }

    public int line() {
        return position.line();
    }
}
