package grader.lang.program;

/** The standard streams of a program that reads and writes bytes. */
public interface Terminal {
    /** Writes to standard output. The bytes must not be changed or kept. */
    void write(byte[] bytes);

    /** Writes to standard error. */
    void writeError(byte[] bytes);

    /** The next byte of standard input, or -1 at its end. */
    int read();
}
