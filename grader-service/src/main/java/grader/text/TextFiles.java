package grader.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import grader.lang.source.Text;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The one place where a user's bytes become text.
 *
 * <p>Answers are too short for a statistical guess, so the rule is fixed: a byte-order mark, else UTF-16 where zero
 * bytes show it, else UTF-8 where it is mostly valid, else Windows-1252.
 */
public final class TextFiles {
    private record Signature(String start, Text format) {}

    private record Mark(String start, String charset) {}

    private static final Text BINARY = new Text("a binary file", "un fichier binaire");
    private static final Text IMAGE = new Text("a picture", "une image");
    private static final List<Signature> OTHER_FORMATS = List.of(
            new Signature("%PDF-", new Text("a PDF file", "un fichier PDF")),
            new Signature("{\\rtf", new Text("an RTF document", "un document RTF")),
            new Signature("PK\3\4", new Text("a zip or Office file", "un fichier zip ou Office")),
            new Signature("\320\317\21\340", new Text("an Office file", "un fichier Office")),
            new Signature("\211PNG", IMAGE),
            new Signature("\377\330\377", IMAGE));
    private static final List<Mark> BYTE_ORDER_MARKS = List.of(
            new Mark("\377\376\0\0", "UTF-32LE"),
            new Mark("\0\0\376\377", "UTF-32BE"),
            new Mark("\377\376", "UTF-16LE"),
            new Mark("\376\377", "UTF-16BE"));
    private static final String UTF_8_MARK = "\357\273\277";

    /** In Windows-1252, {@code ×} before a no-break space or a dash happens to be UTF-8 for one of these. */
    private static final String TIMES_LOOKALIKES = "\u05E0\u05D6";

    /** A file is binary when more than one character in this many is a control character. */
    private static final int BINARY_SHARE = 16;

    private TextFiles() {}

    /** The text, less its byte-order mark. Throws {@link NotText} for a PDF, a picture and the like. */
    public static String decode(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1);
        for (Signature signature : OTHER_FORMATS) {
            if (head.startsWith(signature.start())) {
                throw new NotText(signature.format());
            }
        }
        // Some programs pad text with zero bytes, which mean nothing.
        String text = decode(bytes, head).replace("\0", "");
        if (BINARY_SHARE * text.chars().filter(TextFiles::isStrayControl).count() > text.length() + BINARY_SHARE) {
            throw new NotText(BINARY);
        }
        return text;
    }

    private static boolean isStrayControl(int character) {
        return character < ' ' && !Character.isWhitespace(character);
    }

    private static String decode(byte[] bytes, String head) {
        for (Mark mark : BYTE_ORDER_MARKS) {
            if (head.startsWith(mark.start())) {
                int skipped = mark.start().length();
                return new String(bytes, skipped, bytes.length - skipped, Charset.forName(mark.charset()));
            }
        }
        Optional<Charset> wide = unmarkedUtf16(bytes);
        if (wide.isPresent()) {
            return new String(bytes, wide.get());
        }
        int skipped = head.startsWith(UTF_8_MARK) ? UTF_8_MARK.length() : 0;
        return utf8OrWindows(Arrays.copyOfRange(bytes, skipped, bytes.length));
    }

    /** A few bytes that are not UTF-8 among more characters that are came from another editor, and only they are. */
    private static String utf8OrWindows(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder utf8 = UTF_8.newDecoder();
        int strays = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, windows1252()));
            strays++;
        }
        String mixed = out.flip().toString();
        long beyondAscii = mixed.chars()
                .filter(character -> character >= 0x80 && TIMES_LOOKALIKES.indexOf(character) < 0)
                .count();
        boolean isUtf8 = beyondAscii > 2L * strays || (strays == 0 && mixed.length() == bytes.length);
        return isUtf8 ? mixed : new String(bytes, windows1252());
    }

    private static Charset windows1252() {
        return Charset.forName("windows-1252");
    }

    /** Most characters of an answer are ASCII, whose high byte in UTF-16 is zero. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int highFirst = 0;
        int highSecond = 0;
        for (int at = 0; at + 1 < bytes.length; at += 2) {
            highFirst += bytes[at] == 0 && bytes[at + 1] != 0 ? 1 : 0;
            highSecond += bytes[at] != 0 && bytes[at + 1] == 0 ? 1 : 0;
        }
        int units = bytes.length / 2;
        if (bytes.length % 2 != 0 || 2 * Math.max(highFirst, highSecond) <= units) {
            return Optional.empty();
        }
        return Optional.of(highFirst > highSecond ? UTF_16BE : UTF_16LE);
    }
}
