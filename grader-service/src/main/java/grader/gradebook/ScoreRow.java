package grader.gradebook;

import grader.course.AssignmentQuestion;
import grader.grading.kind.Verdict;
import grader.submission.Standing;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One student's scores on an assignment, in the order of its exercises. */
record ScoreRow(String student, List<Cell> cells) {
    record Cell(AssignmentQuestion question, Standing standing) {
        public @Nullable Verdict verdict() {
            return standing.verdict(question.version().points());
        }
    }

    public BigDecimal score() {
        return sum(cells.stream().map(cell -> cell.standing().best()).filter(Objects::nonNull));
    }

    public BigDecimal maxScore() {
        return sum(cells.stream().map(cell -> cell.question().version().points()));
    }

    private static BigDecimal sum(Stream<BigDecimal> points) {
        return points.reduce(BigDecimal.ZERO, BigDecimal::add).stripTrailingZeros();
    }
}
