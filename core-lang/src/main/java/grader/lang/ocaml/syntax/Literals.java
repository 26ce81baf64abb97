package grader.lang.ocaml.syntax;

import grader.lang.ocaml.core.Literal;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.math.BigInteger;
import java.util.Locale;

/** The values of numbers and of quoted text. */
final class Literals {
    private static final int LONGEST_NUMBER = 2_000;
    private static final Text NOT_A_NUMBER = new Text("`{0}` is not a number", "`{0}` n'est pas un nombre");
    private static final Text TOO_LARGE =
            new Text("`{0}` is too large for the type `int`", "`{0}` est trop grand pour le type `int`");
    private static final Text BAD_ESCAPE =
            new Text("`{0}` is not a valid escape", "`{0}` n'est pas un échappement valide");
    private static final Text BOXED = new Text(
            "constants of the types `int32`, `int64` and `nativeint`",
            "les constantes des types `int32`, `int64` et `nativeint`");

    private Literals() {}

    static Literal number(String spelling, Position at) {
        String digits = spelling.replace("_", "").toLowerCase(Locale.ROOT);
        if (spelling.endsWith("l") || spelling.endsWith("L") || spelling.endsWith("n")) {
            if (digits.matches("(\\d+|0x\\p{XDigit}+|0o[0-7]+|0b[01]+)[ln]")) {
                throw new Unsupported(at, BOXED);
            }
        }
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0o") ? 8 : digits.startsWith("0b") ? 2 : 10;
        try {
            if (digits.indexOf('.') >= 0 || digits.indexOf(radix == 16 ? 'p' : 'e') >= 0) {
                return real(radix == 16 && digits.indexOf('p') < 0 ? digits + "p0" : digits);
            }
            if (digits.length() <= LONGEST_NUMBER) {
                BigInteger value = new BigInteger(radix == 10 ? digits : digits.substring(2), radix);
                // OCaml takes max_int + 1, so that min_int can be written, and any 63 bits in another radix.
                BigInteger checked = radix == 10 ? value.subtract(BigInteger.ONE) : value.shiftRight(1);
                if (checked.bitLength() <= 62) {
                    return new Literal.Int(wrapped(value.longValue()));
                }
            }
        } catch (NumberFormatException malformed) {
            throw new Fault(Fault.Kind.SYNTAX, at, NOT_A_NUMBER.with(Excerpt.of(spelling)));
        }
        throw new Fault(Fault.Kind.SYNTAX, at, TOO_LARGE.with(Excerpt.of(spelling)));
    }

    private static Literal real(String digits) {
        if (Character.isLetter(digits.charAt(digits.length() - 1))) {
            throw new NumberFormatException(digits);
        }
        return new Literal.Real(Double.parseDouble(digits));
    }

    static Literal negated(Literal number) {
        return number instanceof Literal.Int integer
                ? new Literal.Int(wrapped(-integer.value()))
                : new Literal.Real(-((Literal.Real) number).value());
    }

    private static long wrapped(long value) {
        return (value << 1) >> 1;
    }

    /** The bytes of a text in UTF-8. */
    static String bytes(String text) {
        StringBuilder bytes = new StringBuilder();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            encode(text.codePointAt(at), bytes);
        }
        return bytes.toString();
    }

    private static void encode(int codePoint, StringBuilder bytes) {
        if (codePoint < 0x80) {
            bytes.append((char) codePoint);
            return;
        }
        int following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        bytes.append((char) (((0xFF80 >> following) & 0xFF) | (codePoint >> (6 * following))));
        for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
            bytes.append((char) (0x80 | ((codePoint >> shift) & 0x3F)));
        }
    }

    /** The bytes that the text between two quotes stands for. An unknown escape stands for itself. */
    static String unescaped(String quoted, Position at) {
        String text = bytes(quoted);
        StringBuilder bytes = new StringBuilder();
        int index = 0;
        while (index < text.length()) {
            char next = text.charAt(index++);
            if (next == '\\' && index < text.length()) {
                index = escape(text, index, bytes, at);
            } else {
                bytes.append(next);
            }
        }
        return bytes.toString();
    }

    private static int escape(String text, int index, StringBuilder bytes, Position at) {
        char letter = text.charAt(index);
        int simple = "\\\"' ntbr".indexOf(letter);
        if (simple >= 0) {
            bytes.append("\\\"' \n\t\b\r".charAt(simple));
            return index + 1;
        }
        if (letter == '\n') {
            int end = index + 1;
            while (text.startsWith(" ", end) || text.startsWith("\t", end)) {
                end++;
            }
            return end;
        }
        if (text.startsWith("u{", index)) {
            int close = text.indexOf('}', index);
            int codePoint = close < 0 || close > index + 8 ? -1 : code(text, index + 2, close, 16);
            if (!Character.isValidCodePoint(codePoint)) {
                throw new Fault(Fault.Kind.SYNTAX, at, BAD_ESCAPE.with("\\u{"));
            }
            encode(codePoint, bytes);
            return close + 1;
        }
        int radix = letter == 'x' ? 16 : letter == 'o' ? 8 : 10;
        int end = index + (radix == 8 ? 4 : 3);
        int code = code(text, radix == 10 ? index : index + 1, end, radix);
        if (code > 0xFF) {
            throw new Fault(Fault.Kind.SYNTAX, at, BAD_ESCAPE.with(text.substring(index - 1, end)));
        }
        bytes.append(code < 0 ? '\\' : (char) code);
        return code < 0 ? index : end;
    }

    /** The number that these digits spell, or -1. */
    private static int code(String text, int start, int end, int radix) {
        int code = 0;
        for (int at = start; at < end; at++) {
            int digit = at < text.length() ? Character.digit(text.charAt(at), radix) : -1;
            if (digit < 0) {
                return -1;
            }
            code = code * radix + digit;
        }
        return code;
    }
}
