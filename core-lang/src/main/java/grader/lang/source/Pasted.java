package grader.lang.source;

import java.text.Normalizer;
import java.util.List;

/** Reads what word processors and PDF files put in place of plain characters as those characters. */
public final class Pasted {
    private Pasted() {}

    /** The plain form of a text. Every line ending becomes a newline. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        composed(text).codePoints().forEach(codePoint -> plain.append(plain(codePoint)));
        return plain.toString();
    }

    /** The lines of a text, as positions count them. */
    public static List<String> lines(String text) {
        return composed(text).lines().toList();
    }

    /** The plain form of one character: itself, others, or nothing when it is invisible. */
    static String plain(int codePoint) {
        return switch (codePoint) {
            case 0 -> "";
            case '\f', 0x1A -> " ";
            case '×', '∗', '·', '⋅', '✕' -> "*";
            case '÷', '∕', '⁄' -> "/";
            case '−', '–', '—', '‐', '‑', '‒' -> "-";
            // Word turns a typed --> into U+F0E0, an arrow of the Wingdings font.
            case '→', '⟶', '⇒', '⟹', '↦', '⇝', '➔', '➝', '➞', '⭢', '⇾', '↝', '⟼', 0x1F86A, 0xF0E0, 0xF0AE -> "->";
            case 'λ', 0x1D706 -> "\\";
            case '‘', '’', '′', '´' -> "'";
            case '“', '”', '«', '»' -> "\"";
            case '∷' -> "::";
            case '∣', '│', '¦' -> "|";
            default -> compatible(codePoint);
        };
    }

    /** Joins accents to their letters, and makes every line ending a newline. */
    static String composed(String text) {
        String lines = text.replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u000B', '\n')
                .replace('\u0085', '\n')
                .replace('\u2028', '\n')
                .replace('\u2029', '\n');
        return isAscii(lines) ? lines : Normalizer.normalize(lines, Normalizer.Form.NFC);
    }

    static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    private static String compatible(int codePoint) {
        String itself = Character.toString(codePoint);
        if (codePoint < 0x80) {
            return itself;
        }
        return switch (Character.getType(codePoint)) {
            case Character.FORMAT -> "";
            case Character.SPACE_SEPARATOR -> " ";
            // 2² is not 22.
            case Character.OTHER_NUMBER -> itself;
            default -> Normalizer.normalize(itself, Normalizer.Form.NFKC);
        };
    }
}
