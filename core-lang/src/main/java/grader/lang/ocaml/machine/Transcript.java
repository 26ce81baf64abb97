package grader.lang.ocaml.machine;

import grader.lang.program.Terminal;

/** A terminal with no input, which keeps standard output and drops standard error. */
public final class Transcript implements Terminal {
    private final StringBuilder printed = new StringBuilder();

    @Override
    public void write(byte[] bytes) {
        for (byte each : bytes) {
            printed.append((char) (each & 0xFF));
        }
    }

    @Override
    public void writeError(byte[] bytes) {}

    @Override
    public int read() {
        return -1;
    }

    /** What was printed since the last call, with one character for each byte. */
    public String take() {
        String text = printed.toString();
        printed.setLength(0);
        return text;
    }
}
