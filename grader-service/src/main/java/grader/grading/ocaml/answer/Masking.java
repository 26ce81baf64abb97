package grader.grading.ocaml.answer;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hides parts of an OCaml text behind spaces, so that all the rest keeps its line and its column. */
public final class Masking {
    private static final Pattern CHARACTER = Pattern.compile("'(?:[^\\\\'\\n]|\\\\.)'");

    private Masking() {}

    /** The text without its comments, strings and characters. One that is never closed stays. */
    public static String code(String text) {
        return mask(text, true);
    }

    static String withoutComments(String text) {
        return mask(text, false);
    }

    private static String mask(String text, boolean literals) {
        StringBuilder code = new StringBuilder(text);
        Matcher character = CHARACTER.matcher(text);
        int depth = 0;
        int opened = 0;
        // Looking again for the end of a string, after one that has none, would take quadratic time.
        boolean quotesClose = true;
        int at = 0;
        while (at < text.length()) {
            int start = at;
            if (text.startsWith("(*", at)) {
                opened = depth == 0 ? at : opened;
                depth++;
                at += 2;
            } else if (depth > 0 && text.startsWith("*)", at)) {
                depth--;
                at += 2;
                blank(code, opened, depth == 0 ? at : opened);
            } else if (text.charAt(at) == '\''
                    && character.region(at, text.length()).lookingAt()) {
                at = character.end();
                blank(code, start, literals ? at : start);
            } else if (depth == 0 && quotesClose && text.charAt(at) == '"') {
                at = afterString(text, at);
                quotesClose = at > start + 1;
                blank(code, start + 1, literals ? at : start);
            } else {
                at++;
            }
        }
        return code.toString();
    }

    static void blank(StringBuilder text, int from, int to) {
        for (int at = from; at < to; at++) {
            if (text.charAt(at) != '\n') {
                text.setCharAt(at, ' ');
            }
        }
    }

    private static int afterString(String text, int quote) {
        for (int at = quote + 1; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
            if (text.charAt(at) == '"') {
                return at + 1;
            }
        }
        return quote + 1;
    }
}
