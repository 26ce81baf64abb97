package grader.grading.signtext;

/** The names by which reports group wrong signs. */
public enum SignMistake {
    UNSOUND,
    TOO_COARSE,
    TOP_THROUGHOUT,
    CONTRADICTORY,
    MISSING,
    UNKNOWN_FUNCTION
}
