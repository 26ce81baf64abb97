package grader.submission;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * One student's answers to one exercise that were marked out of the same points.
 *
 * @param points null for answers that have no result yet
 * @param best out of those points; null when no answer was graded
 */
public record Tally(
        long accountId,
        long assignedExerciseId,
        @Nullable BigDecimal points,
        @Nullable BigDecimal best,
        long submissions,
        long needsReview,
        long pending) {
    private static final BigDecimal HUNDREDTH = new BigDecimal("0.01");

    /** The same fraction of other points. As in grading, rounding alone never gives full marks, or none. */
    @Nullable
    BigDecimal bestOutOf(BigDecimal maxScore) {
        if (best == null || points == null || best.signum() == 0 || points.compareTo(maxScore) == 0) {
            return best;
        }
        if (best.compareTo(points) >= 0) {
            return maxScore;
        }
        BigDecimal scaled = best.multiply(maxScore).divide(points, HUNDREDTH.scale(), RoundingMode.HALF_UP);
        return scaled.max(HUNDREDTH).min(maxScore.subtract(HUNDREDTH));
    }
}
