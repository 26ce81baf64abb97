package grader.marking;

import grader.catalog.Catalog;
import grader.course.AssignmentQuestion;
import grader.grading.Task;
import grader.grading.kind.Criterion;
import grader.lang.source.Text;
import grader.submission.Submission;
import grader.submission.Tasks;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What an answer is marked against. The statement and the program are those that the student saw; the rubric is the
 * current one.
 *
 * @param statement null when the exercise cannot be loaded, which must not keep its answers from being marked
 */
record Guidance(
        @Nullable Text statement,
        @Nullable String program,
        @Nullable String key,
        List<Criterion> rubric) {
    private static final Logger LOG = LoggerFactory.getLogger(Guidance.class);

    static Guidance of(Submission submission, AssignmentQuestion question, Catalog catalog, Tasks tasks) {
        Optional<Task> seen = tried(() -> tasks.of(submission, submission.exerciseVersion()));
        Optional<Task> current = tried(() -> tasks.of(submission, question.version()));
        // A corrected key is better, unless it is about another program.
        Optional<Task> keyed = current.filter(task -> task.program().equals(seen.flatMap(Task::program)))
                .or(() -> seen);
        return new Guidance(
                tried(() -> catalog.load(submission.exerciseVersion()).statement())
                        .orElse(null),
                seen.flatMap(Task::listing).orElse(null),
                tried(() -> keyed.flatMap(Task::modelAnswer).orElse(""))
                        .filter(key -> !key.isEmpty())
                        .orElse(null),
                current.map(Task::rubric).orElse(List.of()));
    }

    /** Of items counted from 1. */
    BigDecimal sumOf(List<Integer> ticks) {
        return ticks.stream().map(item -> rubric.get(item - 1).points()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static <T> Optional<T> tried(Supplier<T> part) {
        try {
            return Optional.of(part.get());
        } catch (RuntimeException fault) {
            LOG.warn("Cannot show part of an exercise to its marker: {}", fault.toString());
            return Optional.empty();
        }
    }
}
