package grader.submission;

import grader.grading.kind.Verdict;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where one student stands on one exercise.
 *
 * @param best among graded answers, out of the exercise's current points; null when there is none, which is not a zero
 */
public record Standing(@Nullable BigDecimal best, long submissions, long needsReview, long pending) {

    public Standing {
        best = best == null ? null : best.stripTrailingZeros();
    }

    /** Scaling keeps the order of fractions, so the highest scaled score is that of the best fraction. */
    public static Standing of(List<Tally> tallies, BigDecimal maxScore) {
        return new Standing(
                tallies.stream()
                        .map(tally -> tally.bestOutOf(maxScore))
                        .filter(Objects::nonNull)
                        .max(BigDecimal::compareTo)
                        .orElse(null),
                tallies.stream().mapToLong(Tally::submissions).sum(),
                tallies.stream().mapToLong(Tally::needsReview).sum(),
                tallies.stream().mapToLong(Tally::pending).sum());
    }

    /** How the best answer fared, or null if none was graded. */
    public @Nullable Verdict verdict(BigDecimal maxScore) {
        return best == null ? null : Verdict.on(best, maxScore);
    }

    public boolean isOnlyUnreadable() {
        return submissions > 0 && best == null && needsReview == 0 && pending == 0;
    }
}
