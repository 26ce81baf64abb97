package grader.submission;

import grader.course.Policy;
import grader.grading.Status;
import grader.schedule.Disclosure;
import grader.schedule.Terms;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where one student stands on one exercise.
 *
 * @param counted the answer that counts; null when there is none, which is not a zero
 * @param shown the answer that counts, or else the last one that could
 * @param needsReview how many answers that could count wait for a person
 * @param pending how many answers that could count wait for the grader
 * @param withheld whether the reader may not see the score, or all of it, yet
 */
public record Standing(
        @Nullable Counted counted,
        @Nullable UUID shown,
        long submissions,
        long attempts,
        long needsReview,
        long pending,
        boolean withheld) {
    /**
     * The answer that counts.
     *
     * @param score out of the exercise's current points, after the penalty for lateness
     * @param lateness in the policy's days or hours
     */
    public record Counted(UUID submissionId, Instant receivedAt, BigDecimal score, long lateness) {}

    /** From one student's answers to one exercise, oldest first. */
    public static Standing of(List<Scored> answers, BigDecimal maxScore, Terms terms, Disclosure released) {
        long attempts = answers.stream().filter(Scored::spendsAttempt).count();
        if (!released.feedback()) {
            return new Standing(null, null, answers.size(), attempts, 0, 0, !answers.isEmpty());
        }
        List<Scored> rivals = rivals(answers, terms.policy()).stream()
                .map(each -> released.hidden() ? each : each.visiblePart())
                .toList();
        Counted best = rivals.stream()
                .flatMap(answer -> counted(answer, maxScore, terms).stream())
                .reduce((earlier, later) -> later.score().compareTo(earlier.score()) > 0 ? later : earlier)
                .orElse(null);
        UUID last = rivals.isEmpty() ? null : rivals.get(rivals.size() - 1).submissionId();
        return new Standing(
                best,
                best == null ? last : best.submissionId(),
                answers.size(),
                attempts,
                rivals.stream()
                        .filter(each -> each.status() != null && each.status() != Status.GRADED)
                        .count(),
                rivals.stream().filter(each -> each.status() == null).count(),
                !released.hidden() && rivals.stream().anyMatch(Scored::hasHiddenChecks));
    }

    /** The answers that could count. In an exam there is no second try, so an unreadable one is left to a person. */
    public static List<Scored> rivals(List<Scored> answers, Policy policy) {
        List<Scored> valid = answers.stream()
                .filter(each ->
                        each.status() != Status.UNREADABLE || policy.isExam() || each.channel() == Channel.UPLOADED)
                .toList();
        return policy.counting() == Policy.Counting.LAST && !valid.isEmpty()
                ? List.of(valid.get(valid.size() - 1))
                : valid;
    }

    public @Nullable BigDecimal score() {
        return counted == null ? null : counted.score();
    }

    public boolean isOnlyUnreadable() {
        return submissions > 0 && counted == null && needsReview == 0 && pending == 0 && !withheld;
    }

    private static Optional<Counted> counted(Scored answer, BigDecimal maxScore, Terms terms) {
        long lateness = answer.channel() == Channel.SENT ? terms.lateness(answer.receivedAt()) : 0;
        return answer.scoreOutOf(maxScore)
                .map(score -> terms.afterPenalty(score, lateness).stripTrailingZeros())
                .map(score -> new Counted(answer.submissionId(), answer.receivedAt(), score, lateness));
    }
}
