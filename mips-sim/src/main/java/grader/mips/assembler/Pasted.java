package grader.mips.assembler;

import java.text.Normalizer;

/** Undoes what word processors and PDF files do to plain text. */
final class Pasted {
    private static final char CONTROL_Z = 0x1A;
    private static final String OTHER_LINE_ENDINGS = "\r\u000B\u0085\u2028\u2029";

    private Pasted() {}

    /** Makes every line ending a newline, and drops the NULs of a file that was saved as UTF-16. */
    static String withPlainLines(String text) {
        String plain = text.replace("\0", "").replace("\r\n", "\n");
        for (int i = 0; i < OTHER_LINE_ENDINGS.length(); i++) {
            plain = plain.replace(OTHER_LINE_ENDINGS.charAt(i), '\n');
        }
        return plain;
    }

    static boolean isInvisible(char character) {
        return character >= 0x80 && Character.getType(character) == Character.FORMAT;
    }

    /** The ASCII character that this one stands for outside a string, or else itself. */
    static char plain(char character) {
        if (character < 0x80) {
            return character == '\t' || character == '\f' || character == CONTROL_Z ? ' ' : character;
        }
        if (character >= '！' && character <= '～') {
            return (char) (character - '！' + '!');
        }
        return switch (character) {
            case '−', '–', '—', '‐', '‑', '‒' -> '-';
            case '‘', '’', '′', '´' -> '\'';
            case '“', '”', '„', '″', '«', '»' -> '"';
            default -> Character.getType(character) == Character.SPACE_SEPARATOR ? ' ' : character;
        };
    }

    /** Splits ligatures, and joins accents to their letters. */
    static String plainWord(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) >= 0x80) {
                return Normalizer.normalize(word, Normalizer.Form.NFKC);
            }
        }
        return word;
    }
}
