package grader.grading.kind;

import java.math.BigDecimal;

/** What a marker makes of one part of an answer. */
public enum Verdict {
    RIGHT,
    PARTIAL,
    WRONG,
    UNREADABLE,
    NEEDS_REVIEW;

    /** How a score compares with its maximum. */
    public static Verdict on(BigDecimal score, BigDecimal maxScore) {
        if (score.compareTo(maxScore) >= 0) {
            return RIGHT;
        }
        return score.signum() > 0 ? PARTIAL : WRONG;
    }
}
