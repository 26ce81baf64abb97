package grader.marking;

import grader.course.AssignmentQuestion;
import grader.grading.Scale;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A line of an exercise's queue, for the page and for REST. */
@Schema(name = "Pile", description = "Identical answers that wait together, or got their mark together.")
record PileView(
        @Schema(description = "The oldest submission, which stands for all.")
        UUID id,

        int answers,

        @Schema(description = "Absent when names are hidden.") @Nullable
        List<String> students,

        @Schema(description = "Absent once they are marked.") @Nullable
        Need need,

        @Schema(description = "Present once they are marked.") @Nullable
        BigDecimal score) {
    /** Those that wait come first. */
    static List<PileView> of(ExerciseQueue queue, AssignmentQuestion question, boolean anonymous) {
        return queue.piles().stream()
                .sorted(Comparator.comparing(pile -> !pile.first().waits()))
                .map(pile -> new PileView(
                        pile.first().id(),
                        pile.members().size(),
                        anonymous
                                ? null
                                : pile.members().stream()
                                        .map(each -> each.student().username())
                                        .distinct()
                                        .toList(),
                        pile.first().need(),
                        scoreOf(pile.first(), question)))
                .toList();
    }

    private static @Nullable BigDecimal scoreOf(QueuedAnswer answer, AssignmentQuestion question) {
        BigDecimal score = answer.scored().score();
        BigDecimal points = answer.scored().points();
        return answer.waits() || score == null || points == null
                ? null
                : Scale.of(score, points, question.points()).stripTrailingZeros();
    }
}
