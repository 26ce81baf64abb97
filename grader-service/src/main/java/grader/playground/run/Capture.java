package grader.playground.run;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Keeps the start of what a program prints, as UTF-8. */
final class Capture extends OutputStream {
    private final byte[] bytes = new byte[Bounds.SHOWN];
    private int length;
    private int taken;
    private boolean cut;

    @Override
    public void write(int oneByte) {
        if (length < bytes.length) {
            bytes[length++] = (byte) oneByte;
        } else {
            cut = true;
        }
    }

    @Override
    public void write(byte[] more) {
        for (int i = 0; i < more.length && !cut; i++) {
            write(more[i]);
        }
    }

    void line(String line) {
        write((line + "\n").getBytes(StandardCharsets.UTF_8));
    }

    boolean isCut() {
        return cut;
    }

    String text() {
        return decode(ByteBuffer.wrap(bytes, 0, length), !cut);
    }

    /** What was printed since the last call. A character that is only begun waits for its other bytes. */
    String take() {
        ByteBuffer fresh = ByteBuffer.wrap(bytes, taken, length - taken);
        String text = decode(fresh, false);
        taken = fresh.position();
        return text;
    }

    private static String decode(ByteBuffer encoded, boolean whole) {
        CharBuffer decoded = CharBuffer.allocate(encoded.remaining());
        StandardCharsets.UTF_8
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .decode(encoded, decoded, whole);
        return decoded.flip().toString();
    }
}
