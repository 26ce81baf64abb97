package grader.gradebook;

/** How far a student's score on an assignment is settled. */
public enum Completion {
    /** They have no score and no answer that could get one. */
    MISSING,
    PENDING,
    NEEDS_REVIEW,
    GRADED
}
