package grader.grading.program;

import java.util.List;

/**
 * All that an answer is tested on, but for the inputs that its own literals suggest.
 *
 * @param cases the author's
 * @param generated the same for every answer
 */
record Suite(
        Reference reference, Inputs inputs, List<Example> cases, List<Example> generated, Constraints constraints) {
    /** What the reference may spend on one batch of generated inputs. */
    static final long REFERENCE_STEPS = 2_000_000;

    static final int GENERATED = 300;
}
