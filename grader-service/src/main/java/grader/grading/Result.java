package grader.grading;

import grader.grading.kind.Verdict;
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

    /** Whether something that is worth points could not be read. */
    public boolean hasUnreadPart() {
        return checks.stream()
                .anyMatch(check -> check.verdict() == Verdict.UNREADABLE
                        && check.maxScore().signum() > 0);
    }

    public boolean hasHiddenChecks() {
        return checks.stream().anyMatch(Check::hidden);
    }

    /** What a student may see before the release: the visible checks, out of their own points. */
    public Result visiblePart() {
        if (!hasHiddenChecks()) {
            return this;
        }
        List<Check> visible = checks.stream().filter(check -> !check.hidden()).toList();
        boolean undecided = visible.stream().anyMatch(check -> check.verdict() == Verdict.NEEDS_REVIEW);
        return new Result(
                exercise,
                undecided ? Status.NEEDS_REVIEW : Status.GRADED,
                visible.stream().map(Check::score).reduce(BigDecimal.ZERO, BigDecimal::add),
                visible.stream().map(Check::maxScore).reduce(BigDecimal.ZERO, BigDecimal::add),
                visible);
    }
}
