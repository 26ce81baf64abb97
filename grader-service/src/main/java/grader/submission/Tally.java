package grader.submission;

import grader.grading.Scale;
import java.math.BigDecimal;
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
    @Nullable
    BigDecimal bestOutOf(BigDecimal maxScore) {
        return best == null || points == null ? best : Scale.of(best, points, maxScore);
    }
}
