package grader.mips.assembler;

import grader.mips.image.Dialect;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;

/** Gives strings and characters their bytes. */
final class Escapes {
    /** The length of {@code \033} and {@code \X1b}. */
    static final int LONGEST = 4;

    private static final String LETTERS = "ntr0bf\\'\"";
    private static final String MEANINGS = "\n\t\r\0\b\f\\'\"";

    private Escapes() {}

    /** The value of what stands between single quotes. */
    static OptionalInt character(String inside) {
        if (inside.length() == 1) {
            return OptionalInt.of(inside.charAt(0));
        }
        if (inside.charAt(0) != '\\') {
            return OptionalInt.empty();
        }
        if (inside.length() > 2) {
            return numbered(inside, 0);
        }
        int known = LETTERS.indexOf(inside.charAt(1));
        return OptionalInt.of(known < 0 ? inside.charAt(1) : MEANINGS.charAt(known));
    }

    /** The UTF-8 bytes of what stands between double quotes. */
    static byte[] string(String inside, Dialect dialect) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(inside.length());
        int done = 0;
        int slash = inside.indexOf('\\');
        while (slash >= 0 && slash + 1 < inside.length()) {
            bytes.writeBytes(inside.substring(done, slash).getBytes(StandardCharsets.UTF_8));
            OptionalInt numbered = dialect == Dialect.SPIM ? numbered(inside, slash) : OptionalInt.empty();
            int known = LETTERS.indexOf(inside.charAt(slash + 1));
            if (numbered.isPresent()) {
                bytes.write(numbered.getAsInt());
                done = slash + LONGEST;
            } else if (known >= 0) {
                bytes.write(MEANINGS.charAt(known));
                done = slash + 2;
            } else {
                // Before any other character, SPIM keeps the backslash and MARS drops it.
                done = dialect == Dialect.SPIM ? slash : slash + 1;
            }
            slash = inside.indexOf('\\', Math.max(done, slash + 1));
        }
        bytes.writeBytes(inside.substring(done).getBytes(StandardCharsets.UTF_8));
        return bytes.toByteArray();
    }

    private static OptionalInt numbered(String inside, int slash) {
        if (slash + LONGEST > inside.length()) {
            return OptionalInt.empty();
        }
        String escape = inside.substring(slash, slash + LONGEST);
        if (escape.charAt(1) == 'X') {
            return Numerals.digits(escape, 2, 16);
        }
        return escape.charAt(1) <= '3' ? Numerals.digits(escape, 1, 8) : OptionalInt.empty();
    }
}
