package grader.grading.kind;

import java.util.Set;

/** A kind of exercise, such as {@code trace}. Implementations hold no state. */
public interface Kind {
    /** The value of {@code kind} in exercise.yaml. */
    String name();

    /** Whether it asks about a program, given by the key {@code program}, {@code template} or {@code generator}. */
    boolean needsProgram();

    /** Its own keys in exercise.yaml. */
    Set<String> keys();

    /** The id of the shipped exercise that {@code grader new} starts from. */
    String example();

    /**
     * Computes the key to one variant.
     *
     * @throws BrokenExercise when the keys are wrong, or the program does not suit the kind
     * @throws Fault when the program is wrong, which is reported as a broken exercise too
     */
    Question pose(Setting setting);
}
