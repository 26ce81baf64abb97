package grader.server;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The shared service's clock, which runs from wherever a test puts it. Tests that move it extend with it. */
public final class TestClock extends Clock implements AfterEachCallback {
    private static volatile Duration offset = Duration.ZERO;

    public static void set(Instant now) {
        offset = Duration.between(Instant.now(), now);
    }

    public static void advance(Duration time) {
        set(now().plus(time));
    }

    public static Instant now() {
        return Instant.now().plus(offset);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        offset = Duration.ZERO;
    }

    @Override
    public Instant instant() {
        return now();
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        throw new UnsupportedOperationException("A course's zone goes with the instant");
    }
}
