package grader.grading.mipsprogram;

import java.nio.charset.StandardCharsets;

/**
 * What a program printed. It need not be valid UTF-8, so it is compared before it is decoded.
 *
 * @param bytes one character for each byte
 */
record Printed(String bytes) {
    static Printed of(byte[] bytes) {
        return new Printed(new String(bytes, StandardCharsets.ISO_8859_1));
    }

    static Printed ofText(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    String text() {
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }
}
