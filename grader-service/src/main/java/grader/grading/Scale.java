package grader.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Converts a score to another maximum. */
public final class Scale {
    private static final BigDecimal HUNDREDTH = new BigDecimal("0.01");

    private Scale() {}

    /** The same fraction, in hundredths. As in grading, rounding alone never gives full marks, or none. */
    public static BigDecimal of(BigDecimal score, BigDecimal from, BigDecimal to) {
        if (score.signum() == 0 || from.compareTo(to) == 0) {
            return score;
        }
        if (score.compareTo(from) >= 0) {
            return to;
        }
        BigDecimal scaled = score.multiply(to).divide(from, HUNDREDTH.scale(), RoundingMode.HALF_UP);
        return scaled.max(HUNDREDTH).min(to.subtract(HUNDREDTH));
    }
}
