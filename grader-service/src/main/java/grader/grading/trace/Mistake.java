package grader.grading.trace;

/** The mistakes of a trace that do not depend on its language. A {@link Slip} names the others. */
enum Mistake {
    STEP_SKIPPED,
    JUMP_TO_VALUE,
    UNRELATED,
    WRONG_STATE,
    ALIASING,
    REPEATED,
    PAST_THE_END,
    UNFINISHED,
    CUT_SHORT
}
