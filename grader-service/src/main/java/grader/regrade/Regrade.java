package grader.regrade;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a regrade changes, or has changed.
 *
 * @param versions stands for the exercises' versions and points, so that what is applied is what was previewed
 * @param answers how many get a new result
 * @param otherProgram how many of those answered a program that is no longer the student's
 */
record Regrade(boolean applied, String versions, int answers, int otherProgram, List<Change> changes) {
    /** A score that is null is none, which is not a zero. */
    @Schema(name = "ScoreChange")
    record Change(
            String student,
            String exercise,
            @Nullable BigDecimal before,
            @Nullable BigDecimal after) {}
}
