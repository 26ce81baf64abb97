package grader.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes names comparable, whatever their case, accents and punctuation. */
public final class Folding {
    private static final Pattern ACCENTS = Pattern.compile("[\\p{InCombiningDiacriticalMarks}\\p{Cf}]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

    private Folding() {}

    /** {@code " Éloïse  D'Arc "} gives {@code eloise}, {@code d} and {@code arc}. */
    public static List<String> words(String text) {
        String apart = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
        return BETWEEN_WORDS
                .splitAsStream(ACCENTS.matcher(apart).replaceAll(""))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The words with nothing between them. */
    public static String squeezed(String text) {
        return String.join("", words(text));
    }

    /** An id, which keeps its punctuation and its accents, but not its case or the spaces around it. */
    public static String id(String text) {
        return trimmed(Normalizer.normalize(text, Normalizer.Form.NFC)).toLowerCase(Locale.ROOT);
    }

    /** Less the white space around it, the invisible and no-break kinds included. */
    public static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isInvisible(text.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isInvisible(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT;
    }
}
