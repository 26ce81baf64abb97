package grader.submission;

import grader.grading.Result;
import grader.grading.Scale;
import grader.grading.Status;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A submission and its current score, without the answer or the checks.
 *
 * @param status null until it has a result; so are the others after it
 * @param visibleStatus null, with {@code visibleScore}, when no check is hidden
 */
public record Scored(
        UUID submissionId,
        long accountId,
        long assignedExerciseId,
        Instant receivedAt,
        Channel channel,
        @Nullable Status status,
        @Nullable BigDecimal score,
        @Nullable BigDecimal points,
        @Nullable Status visibleStatus,
        @Nullable BigDecimal visibleScore,
        @Nullable Boolean graderFault) {

    /** One that has no result yet does, so that answers sent together cannot pass a limit. */
    boolean spendsAttempt() {
        return channel == Channel.SENT && status != Status.UNREADABLE && !Boolean.TRUE.equals(graderFault);
    }

    boolean hasHiddenChecks() {
        return visibleStatus != null;
    }

    /** As if it had no hidden check, and so no mark by hand either, which would give their points away. */
    Scored visiblePart() {
        return hasHiddenChecks()
                ? new Scored(
                        submissionId,
                        accountId,
                        assignedExerciseId,
                        receivedAt,
                        channel,
                        visibleStatus,
                        visibleScore,
                        points,
                        visibleStatus,
                        visibleScore,
                        graderFault)
                : this;
    }

    /** As staff would see it with another result. */
    public Scored with(Result result) {
        return new Scored(
                submissionId,
                accountId,
                assignedExerciseId,
                receivedAt,
                channel,
                result.status(),
                result.score(),
                result.maxScore(),
                null,
                null,
                graderFault);
    }

    /** Only of a graded answer. */
    Optional<BigDecimal> scoreOutOf(BigDecimal maxScore) {
        return status == Status.GRADED && score != null && points != null
                ? Optional.of(Scale.of(score, points, maxScore))
                : Optional.empty();
    }
}
