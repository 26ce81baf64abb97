package grader.mips.machine;

/**
 * Steps and cycles in one long, so that compiled code counts both with one subtraction and checks them with one test:
 * the cycles that are left stand above the steps, and the number turns negative when they run out.
 */
final class Fuel {
    private static final int STEP_BITS = 20;
    private static final long STEP_MASK = (1L << STEP_BITS) - 1;

    /** The most that compiled code is given at once. With what it may overspend, the steps fit their bits. */
    static final int MOST_CYCLES = 1 << 17;

    private Fuel() {}

    static long full(long cycles) {
        return cycles << STEP_BITS | STEP_MASK;
    }

    static long charge(int steps, int cycles) {
        return (long) cycles << STEP_BITS | steps;
    }

    static long stepsIn(long spent) {
        return spent & STEP_MASK;
    }

    static long cyclesIn(long spent) {
        return spent >> STEP_BITS;
    }
}
