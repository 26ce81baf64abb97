package grader.exercise;

/** An author's mistake. The message names the file and, where there is one, the line and the key. */
public final class BrokenExercise extends RuntimeException {
    public BrokenExercise(String place, String reason) {
        super(place + ": " + reason);
    }
}
