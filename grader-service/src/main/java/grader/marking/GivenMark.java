package grader.marking;

import grader.course.AssignmentQuestion;
import grader.grading.Scale;
import grader.submission.HandMark;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A mark as the form shows it: out of the exercise's current points.
 *
 * @param ticks items of the rubric, counted from 1
 */
@Schema(name = "HandMark")
record GivenMark(BigDecimal score, List<Integer> ticks, String comment, String marker) {
    static GivenMark of(HandMark mark, Optional<MarkNote> note, AssignmentQuestion question) {
        return new GivenMark(
                Scale.of(mark.score(), mark.outOf(), question.points()).stripTrailingZeros(),
                note.map(found -> found.ticksIn(question.version())).orElse(List.of()),
                mark.comment(),
                mark.marker());
    }

    /** Whoever gave it. */
    boolean saysTheSameAs(@Nullable GivenMark other) {
        return other != null
                && score.compareTo(other.score) == 0
                && ticks.equals(other.ticks)
                && comment.equals(other.comment);
    }
}
