package grader.gradebook;

import static java.util.stream.Collectors.toSet;

import grader.account.Account;
import grader.course.AssignedExercise;
import grader.course.AssignmentQuestion;
import grader.grading.kind.Verdict;
import grader.submission.Standing;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One student's scores on an assignment, in the order of its exercises.
 *
 * @param awaitsHandIn whether they have started an exam whose drafts are yet to be handed in
 */
public record ScoreRow(Account account, List<Cell> cells, boolean awaitsHandIn) {
    /** One student's score on one exercise. */
    public record Cell(
            AssignmentQuestion question,
            Standing standing,
            @Nullable ScoreOverride override) {
        /** Null when there is none, which is not a zero. */
        public @Nullable BigDecimal score() {
            return override == null ? standing.score() : override.scoreOutOf(question.points());
        }

        public @Nullable Verdict verdict() {
            BigDecimal score = score();
            return score == null ? null : Verdict.on(score, question.points());
        }

        /** An answer that waits cannot change a score that is overridden, or already full. */
        Completion completion() {
            if (override != null || verdict() == Verdict.RIGHT) {
                return Completion.GRADED;
            }
            if (standing.pending() > 0) {
                return Completion.PENDING;
            }
            if (standing.needsReview() > 0) {
                return Completion.NEEDS_REVIEW;
            }
            return score() == null ? Completion.MISSING : Completion.GRADED;
        }
    }

    public String student() {
        return account.username();
    }

    public Cell cellOf(AssignedExercise exercise) {
        return cells.stream()
                .filter(cell -> cell.question().assigned().id() == exercise.id())
                .findFirst()
                .orElseThrow();
    }

    public BigDecimal score() {
        return sum(cells.stream().map(Cell::score).filter(Objects::nonNull));
    }

    public BigDecimal maxScore() {
        return sum(cells.stream().map(cell -> cell.question().points()));
    }

    public Completion completion() {
        if (awaitsHandIn) {
            return Completion.PENDING;
        }
        Set<Completion> all = cells.stream().map(Cell::completion).collect(toSet());
        return Stream.of(Completion.PENDING, Completion.NEEDS_REVIEW, Completion.GRADED)
                .filter(all::contains)
                .findFirst()
                .orElse(Completion.MISSING);
    }

    private static BigDecimal sum(Stream<BigDecimal> points) {
        return points.reduce(BigDecimal.ZERO, BigDecimal::add).stripTrailingZeros();
    }
}
