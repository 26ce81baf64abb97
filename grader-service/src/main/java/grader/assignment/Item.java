package grader.assignment;

import grader.course.AssignedExercise;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One exercise of a {@link Plan}. */
@Schema(name = "AssignmentItem")
record Item(
        String exercise,

        @Schema(description = "Absent for the exercise's own.") @Nullable
        BigDecimal points,

        @Schema(description = "The earlier exercises whose answers this one may build on.")
        List<String> uses) {
    static Item of(AssignedExercise assigned) {
        return new Item(assigned.exerciseId(), assigned.points(), assigned.uses());
    }

    Row typed() {
        return new Row(exercise, points == null ? "" : points.toPlainString(), String.join(" ", uses));
    }
}
