package grader.grading;

import java.math.BigDecimal;
import java.util.List;

/** The verdict on one answer. The scores of the checks add up to its own. */
public record Result(String exercise, Status status, BigDecimal score, BigDecimal maxScore, List<Check> checks) {
    public Result {
        score = Points.plain(score);
        maxScore = Points.plain(maxScore);
        checks = List.copyOf(checks);
    }

    public boolean hasFullMarks() {
        return status == Status.GRADED && score.compareTo(maxScore) == 0;
    }
}
