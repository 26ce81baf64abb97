package grader.playground.run;

import grader.lang.program.Terminal;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;

/** The typed input of a program that reads bytes. Its two outputs go to one place, as on a screen. */
final class Console implements Terminal {
    private final ByteArrayInputStream input;
    private final Capture output;

    Console(String input, Capture output) {
        this.input = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        this.output = output;
    }

    @Override
    public void write(byte[] bytes) {
        output.write(bytes);
    }

    @Override
    public void writeError(byte[] bytes) {
        output.write(bytes);
    }

    @Override
    public int read() {
        return input.read();
    }
}
