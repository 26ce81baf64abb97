package grader.grading.ocaml;

/** Why a function loses marks. */
enum Mistake {
    MISSING,
    ILL_TYPED,
    WRONG_TYPE,
    NOT_GENERAL,
    FORBIDDEN,
    WRONG_RESULT,
    PARTLY_RIGHT,
    CONSTANT,
    EXCEPTION,
    LIMIT_EXCEEDED
}
