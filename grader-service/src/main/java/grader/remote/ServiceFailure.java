package grader.remote;

/** The service could not be reached, or refused. The message says why, on one line or a few. */
public final class ServiceFailure extends RuntimeException {
    ServiceFailure(String message) {
        super(message);
    }
}
