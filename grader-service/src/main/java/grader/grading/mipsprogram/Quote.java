package grader.grading.mipsprogram;

import grader.lang.source.Text;
import java.util.Locale;

/** Quotes input or output in a message: short, on one line, and with nothing invisible. */
final class Quote {
    private static final int LONGEST = 80;
    private static final int LEAD = 30;
    private static final Text EMPTY = new Text("empty", "vide");
    private static final Text CUT = new Text("{0} (cut from {1} characters)", "{0} (extrait de {1} caractères)");

    private Quote() {}

    static Text of(String text) {
        return around(text, 0);
    }

    /** A long text is cut to the part around the character at {@code index}. */
    static Text around(String text, int index) {
        int[] characters = text.codePoints().toArray();
        if (characters.length == 0) {
            return EMPTY;
        }
        int from = index < LONGEST - LEAD ? 0 : index - LEAD;
        int to = Math.min(characters.length, from + LONGEST);
        StringBuilder quoted = new StringBuilder(from > 0 ? "`…" : "`");
        for (int at = from; at < to; at++) {
            quoted.append(visible(characters, at));
        }
        quoted.append(to < characters.length ? "…`" : "`");
        return to - from < characters.length ? CUT.with(quoted, characters.length) : Text.of(quoted.toString());
    }

    private static String visible(int[] characters, int at) {
        int character = characters[at];
        return switch (character) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            case '\\' -> "\\\\";
            case ' ' -> isInk(characters, at - 1) && isInk(characters, at + 1) ? " " : "␣";
            // A backtick would end the quotation.
            default -> isInk(characters, at) && character != '`' ? Character.toString(character) : code(character);
        };
    }

    private static boolean isInk(int[] characters, int at) {
        if (at < 0 || at >= characters.length) {
            return false;
        }
        int type = Character.getType(characters[at]);
        return type != Character.CONTROL && type != Character.FORMAT && !Character.isSpaceChar(characters[at]);
    }

    private static String code(int character) {
        return String.format(Locale.ROOT, character <= 0xFF ? "\\x%02X" : "\\u{%X}", character);
    }
}
