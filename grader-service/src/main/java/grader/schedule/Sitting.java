package grader.schedule;

import grader.account.Account;
import grader.course.Assignment;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One student's time in an exam. */
@Entity
public class Sitting {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long assignmentId;
    private long accountId;
    private Instant startedAt;
    private Instant endsAt;
    private @Nullable Instant handedInAt;
    private @Nullable Instant reopenedAt;
    private int minutesSpent;

    protected Sitting() {}

    public Sitting(Assignment exam, Account student, Instant startedAt, Instant endsAt) {
        this.assignmentId = exam.id();
        this.accountId = student.id();
        this.startedAt = startedAt;
        this.endsAt = endsAt;
    }

    public long assignmentId() {
        return assignmentId;
    }

    public long accountId() {
        return accountId;
    }

    public Instant startedAt() {
        return startedAt;
    }

    public Instant endsAt() {
        return endsAt;
    }

    /** When the student handed in, or the server did so for them. */
    public @Nullable Instant handedInAt() {
        return handedInAt;
    }

    /** A request that came before the end finds it running, even if the server has handed it in since. */
    public boolean isRunning(Instant now) {
        return !isHandedInEarly() && !now.isAfter(endsAt);
    }

    /** Whether the student ended it themselves. */
    public boolean isHandedInEarly() {
        return handedInAt != null && handedInAt.isBefore(endsAt);
    }

    /** When extra time last opened it again. */
    @Nullable
    Instant reopenedAt() {
        return reopenedAt;
    }

    /** The minutes that the student had been allowed before it was opened again. */
    int minutesSpent() {
        return minutesSpent;
    }

    public void handIn(Instant now) {
        handedInAt = now;
    }

    /** Has the server collect it once more, if it already has: a draft that came in time was stored only now. */
    public void awaitCollection() {
        handedInAt = null;
    }

    /** Opens it again for the minutes that were just added, which the student's terms already include. */
    public void reopen(Terms terms, int addedMinutes) {
        reopenedAt = terms.now();
        minutesSpent = terms.examMinutes() - addedMinutes;
        runUntil(terms.endOf(this));
    }

    /** Opens it again, if it was handed in. */
    public void runUntil(Instant end) {
        endsAt = end;
        handedInAt = null;
    }
}
