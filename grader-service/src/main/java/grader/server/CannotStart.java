package grader.server;

import java.util.Objects;

/** The service cannot start, for a reason that the operator can mend. The message is one line. */
public final class CannotStart extends RuntimeException {
    CannotStart(String message) {
        super(message);
    }

    CannotStart(String message, Throwable cause) {
        super(message, cause);
    }

    public String reason() {
        return Objects.requireNonNull(getMessage());
    }
}
