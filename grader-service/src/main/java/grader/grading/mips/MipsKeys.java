package grader.grading.mips;

import grader.exercise.Keys;
import grader.mips.image.Dialect;
import grader.mips.machine.MachineLimits;
import grader.text.Spelling;
import java.util.List;
import java.util.Set;

/** The optional keys of exercise.yaml that set up the machine. */
public final class MipsKeys {
    private static final String DIALECT = "dialect";
    private static final String MAX_STEPS = "max-steps";
    private static final String MAX_CYCLES = "max-cycles";

    public static final Set<String> NAMES = Set.of(DIALECT, MAX_STEPS, MAX_CYCLES);

    private static final int MOST_STEPS = 50_000_000;
    private static final int MOST_CYCLES = 100_000_000;

    private MipsKeys() {}

    public static Dialect dialect(Keys keys) {
        return keys.has(DIALECT) ? keys.choice(DIALECT, Spelling.index(List.of(Dialect.values()))) : Dialect.SPIM;
    }

    /** The limits of one run. A count that is given alone is the only one that a run can reach. */
    public static MachineLimits limits(Keys keys) {
        if (!keys.has(MAX_STEPS) && !keys.has(MAX_CYCLES)) {
            return MachineLimits.GRADING;
        }
        long cycles = keys.has(MAX_CYCLES) ? keys.integer(MAX_CYCLES, 1, MOST_CYCLES) : Long.MAX_VALUE;
        // An instruction takes a cycle at least, so the cycles run out first.
        long steps = keys.has(MAX_STEPS) ? keys.integer(MAX_STEPS, 1, MOST_STEPS) : cycles + 1;
        return MachineLimits.GRADING.withCounts(steps, cycles);
    }
}
