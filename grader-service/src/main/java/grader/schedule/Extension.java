package grader.schedule;

import grader.account.Account;
import grader.course.Assignment;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What one student is granted beyond an assignment's rules. */
@Entity
public class Extension {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long assignmentId;
    private long accountId;
    private @Nullable Instant dueAt;
    private @Nullable Instant closesAt;
    private int extraMinutes;
    private int extraAttempts;

    protected Extension() {}

    /** One that grants nothing yet. */
    public Extension(Assignment assignment, Account student) {
        this.assignmentId = assignment.id();
        this.accountId = student.id();
    }

    public void grant(@Nullable Instant dueAt, @Nullable Instant closesAt, int extraMinutes, int extraAttempts) {
        this.dueAt = dueAt;
        this.closesAt = closesAt;
        this.extraMinutes = extraMinutes;
        this.extraAttempts = extraAttempts;
    }

    public long assignmentId() {
        return assignmentId;
    }

    public long accountId() {
        return accountId;
    }

    public @Nullable Instant dueAt() {
        return dueAt;
    }

    public @Nullable Instant closesAt() {
        return closesAt;
    }

    /** Added to an exam's duration, and to its closing time. */
    public int extraMinutes() {
        return extraMinutes;
    }

    public int extraAttempts() {
        return extraAttempts;
    }
}
