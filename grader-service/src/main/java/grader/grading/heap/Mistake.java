package grader.grading.heap;

/** The named mistakes of a drawing. */
enum Mistake {
    COPIED,
    SHARED,
    UNROLLED,
    HEADER_MISSING,
    WRONG_CONTENT,
    WRONG_POINTER,
    WRONG_SIZE,
    NUMBER_FOR_ADDRESS,
    ADDRESS_FOR_VALUE,
    MISSING_BLOCK,
    MISSING_NAME,
    EXTRA_BLOCK
}
