package grader.lang.aps.machine;

/** Ends a run that was proved never to end. */
final class EndlessLoop extends RuntimeException {
    EndlessLoop() {
        super(null, null, false, false);
    }
}
