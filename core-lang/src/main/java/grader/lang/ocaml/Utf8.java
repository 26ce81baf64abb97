package grader.lang.ocaml;

/** Reads the bytes of an OCaml string, held one to a character, as text. */
final class Utf8 {
    private static final int[] SMALLEST = {0, 0, 0x80, 0x800, 0x10000};
    private static final int REPLACEMENT = 0xFFFD;

    private Utf8() {}

    static String decode(String bytes) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < bytes.length()) {
            int length = Integer.numberOfLeadingZeros(~bytes.charAt(at) & 0xFF) - (Integer.SIZE - Byte.SIZE);
            int code = length == 0 ? bytes.charAt(at) : sequence(bytes, at, length);
            text.appendCodePoint(code < 0 ? REPLACEMENT : code);
            at += code < 0 || length == 0 ? 1 : length;
        }
        return text.toString();
    }

    /** The code point that {@code length} bytes spell, or -1. */
    private static int sequence(String bytes, int start, int length) {
        if (length == 1 || length >= SMALLEST.length || start + length > bytes.length()) {
            return -1;
        }
        int code = bytes.charAt(start) & (0x7F >> length);
        for (int i = start + 1; i < start + length; i++) {
            if ((bytes.charAt(i) & 0xC0) != 0x80) {
                return -1;
            }
            code = (code << 6) | (bytes.charAt(i) & 0x3F);
        }
        boolean valid = code >= SMALLEST[length]
                && Character.isValidCodePoint(code)
                && Character.getType(code) != Character.SURROGATE;
        return valid ? code : -1;
    }
}
