package grader.gradebook;

import grader.account.Account;
import grader.course.AssignmentQuestion;
import grader.grading.kind.Verdict;
import grader.submission.Standing;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One student's scores on an assignment, in the order of its exercises. */
public record ScoreRow(Account account, List<Cell> cells) {
    /** One student's score on one exercise. */
    public record Cell(AssignmentQuestion question, Standing standing) {
        /** Null when there is none, which is not a zero. */
        public @Nullable BigDecimal score() {
            return standing.score();
        }

        public @Nullable Verdict verdict() {
            return standing.verdict(question.points());
        }
    }

    public String student() {
        return account.username();
    }

    public BigDecimal score() {
        return sum(cells.stream().map(Cell::score).filter(Objects::nonNull));
    }

    public BigDecimal maxScore() {
        return sum(cells.stream().map(cell -> cell.question().points()));
    }

    private static BigDecimal sum(Stream<BigDecimal> points) {
        return points.reduce(BigDecimal.ZERO, BigDecimal::add).stripTrailingZeros();
    }
}
