package grader.playground.run;

import grader.lang.source.Limits;
import grader.mips.machine.MachineLimits;

/** How much one run may read, spend and give back. */
public final class Bounds {
    public static final int SOURCE = 20_000;
    public static final int INPUT = 10_000;
    public static final int CALL = 500;
    public static final int RECORDED_STEPS = 1000;

    /** Characters shown of the output, of the value and of the analysis. */
    public static final int SHOWN = 10_000;

    static final int COMPILED = 50_000;

    /** About the size in JSON of the recorded steps. */
    static final int RECORDED_CHARACTERS = 250_000;

    /** Characters shown of one term, variable or slot of a stack. */
    static final int CELL = 2000;

    /** A program may print far more than is shown, so that one which ends still gives its value. */
    static final Limits RUN = new Limits(2_000_000, 500_000, 100_000, 1 << 20, 1 << 14);

    /** For typing, and for recording steps. */
    static final Limits ASIDE = RUN.withSteps(500_000);

    static final MachineLimits MIPS = new MachineLimits(2_000_000, Long.MAX_VALUE, 4 << 20, 1 << 20, 1 << 20);
    static final MachineLimits CHECKED_MIPS = MIPS.withCounts(500_000, Long.MAX_VALUE);

    private Bounds() {}

    static String cut(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest) + "…";
    }
}
