package grader.submission;

import grader.grading.Result;
import grader.grading.Status;
import grader.grading.kind.Verdict;
import grader.report.Feedback;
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
            case GRADED -> Verdict.on(result.score(), result.maxScore());
            case UNREADABLE -> Verdict.UNREADABLE;
            case NEEDS_REVIEW -> Verdict.NEEDS_REVIEW;
        };
    }
}
