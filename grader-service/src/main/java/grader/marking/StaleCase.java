package grader.marking;

/** An answer has changed since its marker opened it. Nothing was stored. */
final class StaleCase extends RuntimeException {
    StaleCase() {
        super(null, null, false, false);
    }
}
