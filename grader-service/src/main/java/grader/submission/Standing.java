package grader.submission;

import grader.account.Account;
import grader.course.AssignedExercise;
import grader.grading.kind.Verdict;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Where one student stands on one exercise.
 *
 * @param best among graded answers; null when there is none, which is not a zero
 */
public record Standing(
        long accountId,
        long assignedExerciseId,
        @Nullable BigDecimal best,
        long submissions,
        long needsReview,
        long pending) {

    public Standing {
        best = best == null ? null : best.stripTrailingZeros();
    }

    public static Standing untried(Account student, AssignedExercise exercise) {
        return new Standing(student.id(), exercise.id(), null, 0, 0, 0);
    }

    /** How the best answer fared, or null if none was graded. */
    public @Nullable Verdict verdict(BigDecimal maxScore) {
        return best == null ? null : Attempt.verdictOn(best, maxScore);
    }

    public boolean isOnlyUnreadable() {
        return submissions > 0 && best == null && needsReview == 0 && pending == 0;
    }
}
