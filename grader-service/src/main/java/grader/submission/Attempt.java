package grader.submission;

import grader.grading.Result;
import grader.grading.Status;
import grader.grading.kind.Verdict;
import grader.report.Feedback;
import grader.schedule.Disclosure;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A submission, with as much of its current result as one reader may see.
 *
 * @param result null until it has been graded, and while all of it is withheld
 * @param withheld whether some or all of the result is not released to the reader
 */
public record Attempt(
        Submission submission,
        @Nullable Result result,
        @Nullable HandMark mark,
        boolean withheld) {
    /** That an answer could not be read is never withheld: a check of the syntax would tell as much. */
    public static Attempt of(Submission submission, Optional<StoredResult> stored, Disclosure shown) {
        if (stored.isEmpty()) {
            return new Attempt(submission, null, null, !shown.feedback());
        }
        Result automatic = stored.get().grading().result();
        if (!shown.feedback()) {
            return new Attempt(submission, automatic.status() == Status.UNREADABLE ? automatic : null, null, true);
        }
        if (!shown.hidden() && automatic.hasHiddenChecks()) {
            return new Attempt(submission, automatic.visiblePart(), null, true);
        }
        HandMark mark = stored.get().mark();
        return new Attempt(submission, StoredResult.counted(automatic, mark), mark, false);
    }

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
