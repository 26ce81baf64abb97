package grader.mips.machine;

/**
 * Bounds on one run. A program that needs exactly as much as a limit allows still runs.
 *
 * @param steps machine instructions, a pseudo-instruction counting as its expansion
 * @param dataBytes static data and heap together
 * @param stackBytes from the top of memory down
 * @param outputBytes printed
 */
public record MachineLimits(long steps, long cycles, int dataBytes, int stackBytes, int outputBytes) {
    /** For a program that somebody runs on their own machine. */
    public static final MachineLimits RUN = new MachineLimits(100_000_000, 200_000_000, 32 << 20, 16 << 20, 1 << 20);

    /** For a program that a grader runs while others wait. */
    public static final MachineLimits GRADING = new MachineLimits(1_000_000, 2_000_000, 8 << 20, 1 << 20, 1 << 16);

    public MachineLimits {
        if (dataBytes > 1 << 28 || stackBytes > 1 << 28 || Integer.bitCount(stackBytes) != 1) {
            throw new IllegalArgumentException("A segment has at most 256 MB, and the stack's size is a power of two");
        }
    }

    public MachineLimits withCounts(long mostSteps, long mostCycles) {
        return new MachineLimits(mostSteps, mostCycles, dataBytes, stackBytes, outputBytes);
    }
}
