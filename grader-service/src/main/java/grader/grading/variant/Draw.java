package grader.grading.variant;

import java.util.Optional;
import java.util.Random;

/** One attempt at writing a program. It is tried up to {@link #ATTEMPTS} times for each student. */
@FunctionalInterface
public interface Draw {
    int ATTEMPTS = 5000;

    /** The program's text, or nothing when this attempt missed the difficulty. */
    Optional<String> attempt(Random random);
}
