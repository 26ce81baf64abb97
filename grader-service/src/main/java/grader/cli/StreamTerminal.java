package grader.cli;

import grader.lang.program.Terminal;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The command's own streams, for a program that reads and writes bytes. */
final class StreamTerminal implements Terminal {
    private final InputStream in;
    private final PrintStream out;
    private final PrintStream err;

    StreamTerminal(Streams streams) {
        this.in = new BufferedInputStream(streams.in());
        this.out = new PrintStream(new BufferedOutputStream(streams.out()), false, StandardCharsets.UTF_8);
        this.err = new PrintStream(new BufferedOutputStream(streams.err()), false, StandardCharsets.UTF_8);
    }

    @Override
    public void write(byte[] bytes) {
        out.write(bytes, 0, bytes.length);
    }

    @Override
    public void writeError(byte[] bytes) {
        err.write(bytes, 0, bytes.length);
    }

    /** A prompt is shown before its answer is waited for. */
    @Override
    public int read() {
        flush();
        try {
            return in.read();
        } catch (IOException closed) {
            return -1;
        }
    }

    void flush() {
        out.flush();
        err.flush();
    }
}
