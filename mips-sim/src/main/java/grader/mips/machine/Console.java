package grader.mips.machine;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** A program's input and output, as bytes. Output is flushed before each read, so that a prompt shows. */
final class Console {
    /** So that input with no line break cannot fill the memory. */
    private static final int LONGEST_LINE = 1 << 20;

    private final InputStream in;
    private final OutputStream out;
    private final int limit;
    private int written;
    private boolean unflushed;
    private boolean ended;

    Console(InputStream in, OutputStream out, int limit) {
        this.in = in;
        this.out = out;
        this.limit = limit;
    }

    void write(int character) {
        if (written == limit) {
            throw Traps.output(limit);
        }
        written++;
        unflushed = true;
        try {
            out.write(character);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void write(String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            write(ascii.charAt(i));
        }
    }

    /** The next byte, or -1 at the end of the input. */
    int read() {
        try {
            if (unflushed) {
                out.flush();
                unflushed = false;
            }
            // Asking again after the end would cost a call to the host for each turn of an endless loop.
            int next = ended ? -1 : in.read();
            ended = next < 0;
            return next;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** At most that many bytes, each as a character, up to and with the first newline. */
    String readLine(int most) {
        if (ended) {
            return "";
        }
        StringBuilder line = new StringBuilder();
        int character = 0;
        while (line.length() < Math.min(most, LONGEST_LINE) && character != '\n') {
            character = read();
            if (character < 0) {
                break;
            }
            line.append((char) character);
        }
        return line.toString();
    }

    String readLine() {
        return readLine(LONGEST_LINE);
    }
}
