package grader.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** How a text file was saved, so that another can be saved alike. */
public record Encoding(Charset charset, boolean hasByteOrderMark) {
    public static final Encoding PLAIN_UTF_8 = new Encoding(UTF_8, false);

    /** Without the mark, Excel reads UTF-8 as Windows-1252. */
    public static final Encoding MARKED_UTF_8 = new Encoding(UTF_8, true);

    private static final String MARK = "\uFEFF";
    private static final List<String> UNICODE = List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

    /** The encoding in which the text, as {@link TextFiles} decoded it, starts as the bytes do. */
    public static Encoding of(byte[] bytes, String text) {
        for (String name : UNICODE) {
            Charset charset = Charset.forName(name);
            if (startsWith(bytes, MARK.getBytes(charset))) {
                return new Encoding(charset, true);
            }
        }
        return Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")
                .map(Charset::forName)
                .filter(charset -> startsWith(bytes, text.getBytes(charset)))
                .findFirst()
                .map(charset -> new Encoding(charset, false))
                .orElse(PLAIN_UTF_8);
    }

    public byte[] encode(String text) {
        return (hasByteOrderMark ? MARK + text : text).getBytes(charset);
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }
}
