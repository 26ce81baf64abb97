package grader.signin;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What {@link Guesses} keeps. Each statement commits by itself, so that a refusal cannot roll a count back. */
@Component
class GuessCounts {
    private static final Duration MEMORY = Duration.ofMinutes(15);
    static final Duration TRUST = Duration.ofDays(180);

    record Count(int failures, OffsetDateTime failedAt) {}

    private final JdbcClient database;
    private final Clock clock;

    GuessCounts(JdbcClient database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    Count read(String digest) {
        return database.sql("select failures, failed_at from guess_count where digest = ?")
                .param(digest)
                .query(Count.class)
                .optional()
                .orElse(new Count(0, now()));
    }

    /** False if the count is no longer the one that was read. */
    boolean raise(String digest, Count read) {
        if (read.failures() == 0) {
            return inserted("insert into guess_count (digest, failures, failed_at) values (?, 1, ?)", digest);
        }
        return database.sql(
                                "update guess_count set failures = failures + 1, failed_at = ? where digest = ? and failures = ?")
                        .params(now(), digest, read.failures())
                        .update()
                > 0;
    }

    void raise(String digest) {
        boolean raised = false;
        while (!raised) {
            raised = raise(digest, read(digest));
        }
    }

    void reset(String digest) {
        database.sql("delete from guess_count where digest = ?").param(digest).update();
    }

    void forgetOld() {
        database.sql("delete from guess_count where failed_at < ?")
                .param(now().minus(MEMORY))
                .update();
        database.sql("delete from trusted_origin where signed_in_at < ?")
                .param(now().minus(TRUST))
                .update();
    }

    boolean isTrusted(String digest) {
        return database.sql("select count(*) from trusted_origin where digest = ?")
                        .param(digest)
                        .query(Long.class)
                        .single()
                > 0;
    }

    void trust(String digest) {
        int renewed = database.sql("update trusted_origin set signed_in_at = ? where digest = ?")
                .params(now(), digest)
                .update();
        if (renewed == 0) {
            inserted("insert into trusted_origin (digest, signed_in_at) values (?, ?)", digest);
        }
    }

    private boolean inserted(String statement, String digest) {
        try {
            return database.sql(statement).params(digest, now()).update() > 0;
        } catch (DuplicateKeyException anotherWasFirst) {
            return false;
        }
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
