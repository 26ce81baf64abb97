package grader.submission;

import grader.grading.Result;
import grader.grading.Status;
import grader.grading.kind.Verdict;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A submission with its current result, which is null until it has been graded. */
record Attempt(Submission submission, @Nullable Result result) {
    public Feedback feedback() {
        return Feedback.on(submission.answer(), result == null ? List.of() : result.checks());
    }

    /** Whether it has a score that counts. */
    public boolean isGraded() {
        return result != null && result.status() == Status.GRADED;
    }

    /** How the answer fared as a whole, once it has a result. */
    public @Nullable Verdict verdict() {
        if (result == null) {
            return null;
        }
        return switch (result.status()) {
            case GRADED -> verdictOn(result.score(), result.maxScore());
            case UNREADABLE -> Verdict.UNREADABLE;
            case NEEDS_REVIEW -> Verdict.NEEDS_REVIEW;
        };
    }

    static Verdict verdictOn(BigDecimal score, BigDecimal maxScore) {
        if (score.compareTo(maxScore) >= 0) {
            return Verdict.RIGHT;
        }
        return score.signum() > 0 ? Verdict.PARTIAL : Verdict.WRONG;
    }
}
