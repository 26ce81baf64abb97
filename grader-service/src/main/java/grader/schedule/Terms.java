package grader.schedule;

import grader.course.Assignment;
import grader.course.Policy;
import grader.lang.source.Text;
import grader.web.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * An assignment's rules as they apply to one person at one instant. A deadline's own instant is still in time.
 *
 * @param staff staff are bound by no time or limit, and see everything
 * @param sitsOtherExam whether they are sitting another exam, during which nothing else is open to them
 * @param examGoesOn whether, past this exam's common closing time, some student is sitting it or may still start it
 */
public record Terms(
        Assignment assignment,
        @Nullable Extension extension,
        @Nullable Sitting sitting,
        boolean staff,
        boolean sitsOtherExam,
        boolean examGoesOn,
        Instant now) {

    private static final int WHOLE = 100;
    private static final Text NOT_OPEN =
            new Text("This assignment is not open yet.", "Ce devoir n’est pas encore ouvert.");
    private static final Text NOT_STARTED = new Text("Start the exam first.", "Commencez d’abord l’examen.");
    private static final Text CLOSED = new Text("This assignment is closed.", "Ce devoir est fermé.");
    private static final Text EXAM_OVER = new Text(
            "Your exam is over: what was handed in will be marked.",
            "Votre examen est terminé : ce qui a été rendu sera corrigé.");
    static final Text IN_EXAM = new Text(
            "This is closed to you while you sit an exam.", "Ceci vous est fermé pendant que vous passez un examen.");

    public Policy policy() {
        return assignment.policy();
    }

    /** An exam has none: an answer is in time, or it is not taken. */
    public @Nullable Instant dueAt() {
        Instant due = policy().isExam() ? null : policy().dueAt();
        return due == null || extension == null ? due : later(due, extension.dueAt());
    }

    /** An extension never brings it forward, and it is never before the student's own due time. */
    public @Nullable Instant closesAt() {
        Instant common = policy().closesAt();
        if (common == null || extension == null) {
            return common;
        }
        return later(later(common, extension.closesAt()), extension.dueAt()).plus(Duration.ofMinutes(extraMinutes()));
    }

    /** Only an exam has any. */
    public int extraMinutes() {
        return extension == null || !policy().isExam() ? 0 : extension.extraMinutes();
    }

    /** How long their exam lasts, extra time included. */
    public int examMinutes() {
        return Objects.requireNonNull(policy().examMinutes()) + extraMinutes();
    }

    /** When an exam would end if the student started it at that time. */
    public Instant endOfExamFrom(Instant start) {
        Instant end = start.plus(Duration.ofMinutes(examMinutes()));
        Instant closes = closesAt();
        return closes != null && closes.isBefore(end) ? closes : end;
    }

    /** When these terms end a sitting. One that was opened again runs for the minutes added, whatever the close. */
    public Instant endOf(Sitting sat) {
        Instant reopened = sat.reopenedAt();
        return reopened == null
                ? endOfExamFrom(sat.startedAt())
                : reopened.plus(Duration.ofMinutes(examMinutes() - sat.minutesSpent()));
    }

    /** Whether their exam is running. */
    public boolean isSitting() {
        return policy().isExam() && sitting != null && sitting.isRunning(now);
    }

    /** Zero unless their exam is running. */
    public Duration timeLeft() {
        return sitting != null && isSitting() ? Duration.between(now, sitting.endsAt()) : Duration.ZERO;
    }

    /** For each exercise. */
    public @Nullable Integer maxAttempts() {
        Integer common = policy().maxAttempts();
        return common == null || extension == null ? common : Integer.valueOf(common + extension.extraAttempts());
    }

    public Phase phase() {
        if (policy().isExam() && sitting != null) {
            return sitting.isRunning(now) ? Phase.OPEN : Phase.CLOSED;
        }
        Instant opens = policy().opensAt();
        if (opens != null && now.isBefore(opens)) {
            return Phase.NOT_OPEN;
        }
        if (isPast(closesAt())) {
            return Phase.CLOSED;
        }
        if (policy().isExam()) {
            return Phase.READY;
        }
        return isPast(dueAt()) ? Phase.LATE : Phase.OPEN;
    }

    /** Days or hours, as the policy counts. */
    public long lateness(Instant received) {
        Instant due = dueAt();
        return due == null
                ? 0
                : policy().lateUnit().between(due, received, assignment.course().zone());
    }

    /** In hundredths, rounded in the student's favour. */
    public BigDecimal afterPenalty(BigDecimal score, long lateness) {
        long kept = Math.max(0, WHOLE - (lateness * policy().latePercent()));
        return score.multiply(BigDecimal.valueOf(kept)).divide(BigDecimal.valueOf(WHOLE), 2, RoundingMode.UP);
    }

    public Disclosure disclosure() {
        if (staff && !sitsOtherExam) {
            return Disclosure.ALL;
        }
        if (sitsOtherExam || phase() == Phase.NOT_OPEN || (policy().isExam() && phase() != Phase.CLOSED)) {
            return Disclosure.NONE;
        }
        boolean feedback = isReleased(policy().feedbackRelease());
        return new Disclosure(
                feedback, feedback && isReleased(policy().hiddenRelease()), isReleased(policy().solutionRelease()));
    }

    /** Whether they may see the exercises. One who missed an exam may only after its release, as they may yet sit it. */
    public boolean mayRead() {
        return whyNotReadable().isEmpty();
    }

    public void requireReadable() {
        refuse(whyNotReadable());
    }

    public void requireOpen() {
        requireReadable();
        if (!staff && !phase().takesAnswers()) {
            refuse(Optional.of(policy().isExam() ? EXAM_OVER : CLOSED));
        }
    }

    private Optional<Text> whyNotReadable() {
        if (sitsOtherExam) {
            return Optional.of(IN_EXAM);
        }
        if (staff) {
            return Optional.empty();
        }
        boolean missedExam =
                policy().isExam() && sitting == null && !disclosure().feedback();
        return switch (phase()) {
            case NOT_OPEN -> Optional.of(NOT_OPEN);
            case READY -> Optional.of(NOT_STARTED);
            case CLOSED -> Optional.of(CLOSED).filter(closed -> missedExam);
            case OPEN, LATE -> Optional.empty();
        };
    }

    private boolean isReleased(Policy.Release release) {
        boolean byHand = assignment.releasedAt() != null && !worksPastTheClass();
        return switch (release) {
            case AT_ONCE -> true;
            case AT_CLOSE -> byHand || (isPast(closesAt()) && !examGoesOn);
            case BY_HAND -> byHand;
            case NEVER -> false;
        };
    }

    /** A release to the class must not hand the solution to one whose homework deadline is still to come. */
    private boolean worksPastTheClass() {
        boolean dueLater = isPast(policy().dueAt()) && !isPast(dueAt());
        boolean closesLater = isPast(policy().closesAt()) && !isPast(closesAt());
        return !policy().isExam() && (dueLater || closesLater);
    }

    private boolean isPast(@Nullable Instant deadline) {
        return deadline != null && now.isAfter(deadline);
    }

    private static Instant later(Instant time, @Nullable Instant other) {
        return other != null && other.isAfter(time) ? other : time;
    }

    private static void refuse(Optional<Text> reason) {
        if (reason.isPresent()) {
            throw new Refusal(HttpStatus.FORBIDDEN, reason.get());
        }
    }
}
