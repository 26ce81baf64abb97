package grader.cli;

/** Ends a command with a one-line message and {@link Exit#WRONG_CALL}. */
final class WrongCall extends RuntimeException {
    WrongCall(String message) {
        super(message);
    }
}
