package grader.grading.variant;

import grader.exercise.Keys;
import java.util.Set;

/**
 * Writes programs of one language at a stated difficulty.
 *
 * <p>A student's variant is drawn again whenever it is needed, so for the same keys and random numbers a generator
 * must write the same program in every release.
 */
public interface Generator {
    /** The name of its language, which is the value of {@code generator.language}. */
    String language();

    /** Its own keys under {@code generator}. */
    Set<String> keys();

    /** Reads the difficulty. Throws a {@link BrokenExercise} for wrong keys. */
    Draw aimAt(Keys keys);
}
