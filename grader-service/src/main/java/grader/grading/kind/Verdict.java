package grader.grading.kind;

/** What a marker makes of one part of an answer. */
public enum Verdict {
    RIGHT,
    PARTIAL,
    WRONG,
    UNREADABLE,
    NEEDS_REVIEW
}
