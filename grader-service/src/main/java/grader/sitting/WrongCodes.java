package grader.sitting;

import grader.account.Account;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The wrong access codes that one student has typed lately, in any exam. */
@Entity
class WrongCodes {
    private static final int FREE_TRIES = 5;
    private static final Duration PAUSE = Duration.ofSeconds(30);
    private static final Duration MEMORY = Duration.ofHours(1);

    @Id
    @SuppressWarnings("UnusedVariable") // Only Hibernate reads it.
    private long accountId;

    private int tries;
    private Instant lastAt;

    protected WrongCodes() {}

    WrongCodes(Account student) {
        this.accountId = student.id();
        this.lastAt = Instant.EPOCH;
    }

    /** Short, since an honest student is losing exam time. */
    Optional<Duration> pauseLeft(Instant now) {
        Instant end = lastAt.plus(PAUSE);
        return tries >= FREE_TRIES && now.isBefore(end) ? Optional.of(Duration.between(now, end)) : Optional.empty();
    }

    void add(Instant now) {
        tries = now.isAfter(lastAt.plus(MEMORY)) ? 1 : tries + 1;
        lastAt = now;
    }
}
