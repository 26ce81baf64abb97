package grader.lang.ocaml.syntax;

import grader.lang.source.Pasted;
import grader.lang.source.Position;
import java.util.Arrays;

/** A text in its plain form, which remembers what was written, since a string constant keeps that. */
final class Characters {
    private final String written;
    private final String plain;
    private final int[] origins;
    private int counted;
    private int line = 1;
    private int column = 1;

    Characters(String text) {
        written = text.replace("\r\n", "\n").replace('\r', '\n');
        StringBuilder read = new StringBuilder(written.length());
        int[] from = new int[written.length() + 1];
        for (int at = 0; at < written.length(); at = written.offsetByCodePoints(at, 1)) {
            int start = read.length();
            int codePoint = written.codePointAt(at);
            if ((codePoint >= ' ' && codePoint < 0x7F) || codePoint == '\n') {
                read.append((char) codePoint);
            } else {
                read.append(plainForm(codePoint));
            }
            if (read.length() >= from.length) {
                from = Arrays.copyOf(from, 2 * read.length());
            }
            Arrays.fill(from, start, read.length(), at);
        }
        from[read.length()] = written.length();
        plain = read.toString();
        origins = from;
    }

    private static String plainForm(int codePoint) {
        return switch (codePoint) {
            case '←', '⟵' -> "<-";
            case '≤', '⩽' -> "<=";
            case '≥', '⩾' -> ">=";
            case '≠' -> "<>";
            case 'ˆ' -> "^";
            case '˜', '∼' -> "~";
            default -> Pasted.plain(Character.toString(codePoint));
        };
    }

    String plain() {
        return plain;
    }

    /** The plain character, or NUL past the end. */
    char at(int index) {
        return index < plain.length() ? plain.charAt(index) : 0;
    }

    /** Whether the plain character is the one that was written. */
    boolean isAsWritten(int index) {
        return written.charAt(origins[index]) == plain.charAt(index);
    }

    String written() {
        return written;
    }

    /** Where a plain character was written. */
    int origin(int index) {
        return origins[index];
    }

    /** The position of a plain character. Indexes must be asked for in order. */
    Position position(int index) {
        for (; counted < origins[index]; counted++) {
            char passed = written.charAt(counted);
            if (passed == '\n' || passed == '\u2028' || passed == '\u2029' || passed == '\u000B') {
                line++;
                column = 1;
            } else if (!Character.isLowSurrogate(passed) && passed != '\uFEFF') {
                column++;
            }
        }
        return new Position(line, column);
    }
}
