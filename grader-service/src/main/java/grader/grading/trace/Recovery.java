package grader.grading.trace;

/** What a marker may make of a line that is not the state after the next step. */
enum Recovery {
    /** It is a slip, and the student goes on from it. */
    FOLLOW_THROUGH,
    /** It was miscopied, and the student goes on from the right state. */
    MISCOPIED,
    /** It is the state after a later step. */
    SKIPPED,
    /** The student took the step to change nothing, and the line is about the next. */
    OVERLOOKED,
    /** It stands for no step. */
    EXTRA
}
