package grader.marking;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A student's request that a person look again at one of their answers, and the reply. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
class SecondLook {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private UUID submissionId;
    private String reason;
    private Instant askedAt;
    private @Nullable String reply;
    private @Nullable Instant answeredAt;

    protected SecondLook() {}

    SecondLook(UUID submissionId, String reason, Instant askedAt) {
        this.submissionId = submissionId;
        this.reason = reason;
        this.askedAt = askedAt.truncatedTo(ChronoUnit.MICROS);
    }

    static Optional<SecondLook> openAmong(List<SecondLook> looks) {
        return looks.stream().filter(look -> look.reply == null).findFirst();
    }

    long id() {
        return id;
    }

    void answer(String given, Instant now) {
        reply = given;
        answeredAt = now;
    }

    /** A reply may speak of hidden checks, so it waits for their release, as a mark does. */
    SecondLookView view(boolean released) {
        if (reply == null) {
            return new SecondLookView(SecondLookView.State.OPEN, reason, askedAt, null, null);
        }
        return new SecondLookView(SecondLookView.State.ANSWERED, reason, askedAt, released ? reply : null, answeredAt);
    }
}
