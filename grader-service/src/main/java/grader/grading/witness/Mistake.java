package grader.grading.witness;

/** Why a program is no witness. */
enum Mistake {
    UNDEFINED_NAME,
    ILL_TYPED,
    NO_DIFFERENCE
}
