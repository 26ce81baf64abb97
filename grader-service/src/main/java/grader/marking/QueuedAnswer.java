package grader.marking;

import grader.account.Account;
import grader.submission.Scored;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An answer that waits for a person, or that a person has marked.
 *
 * @param need null when it does not wait
 * @param batch shared by the answers that got their mark together; null when it has no mark
 */
record QueuedAnswer(
        Scored scored,
        Account student,
        @Nullable Need need,
        @Nullable UUID batch) {
    UUID id() {
        return scored.submissionId();
    }

    boolean waits() {
        return need != null;
    }

    boolean isMarked() {
        return batch != null;
    }

    /** One whose author has asked for a second look is read with their reason, and so by itself. */
    boolean takesGroupMark() {
        return waits() && need != Need.SECOND_LOOK;
    }
}
