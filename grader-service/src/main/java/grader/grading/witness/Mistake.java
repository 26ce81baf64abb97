package grader.grading.witness;

/** Why a program is no witness. */
enum Mistake {
    UNDEFINED_NAME,
    ILL_TYPED,
    WELL_TYPED,
    NOTHING_TO_RUN,
    STUCK,
    NOT_STUCK,
    NO_DIFFERENCE
}
