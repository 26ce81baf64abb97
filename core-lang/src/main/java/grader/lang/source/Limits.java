package grader.lang.source;

/**
 * Bounds on one interpretation. All are counted, never timed, so a verdict is the same on any machine.
 *
 * @param steps units of work
 * @param memory cells in use at once; a large integer takes one for each 256 bits
 * @param depth evaluations that wait for another to finish
 * @param output characters printed
 * @param integerBits size of one integer
 */
public record Limits(long steps, long memory, int depth, int output, int integerBits) {
    /** Characters in one source text. */
    public static final int TEXT_LENGTH = 1 << 20;

    /** Height of a syntax tree or a type. Walks over trees recurse, and this keeps them to half a 1 MB stack. */
    public static final int NESTING = 400;

    /** For a program that somebody runs on their own machine. */
    public static final Limits RUN = new Limits(50_000_000, 3_000_000, 1_000_000, 1 << 20, 1 << 20);

    /** For a program that a grader runs while others wait. */
    public static final Limits GRADING = new Limits(5_000_000, 1_500_000, 400_000, 1 << 16, 1 << 16);

    public Limits withSteps(long count) {
        return new Limits(count, memory, depth, output, integerBits);
    }
}
