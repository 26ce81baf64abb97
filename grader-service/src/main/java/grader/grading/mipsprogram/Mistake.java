package grader.grading.mipsprogram;

/** Why a program loses marks. */
enum Mistake {
    WRONG_OUTPUT,
    RUNTIME_ERROR,
    LIMIT_EXCEEDED,
    BROKEN_CONVENTION
}
