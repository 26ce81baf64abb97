package grader.assignment;

import grader.course.AssignedExercise;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One exercise of a {@link Plan}. */
@Schema(name = "AssignmentItem")
record Item(
        String exercise,

        @Schema(description = "Its number, such as 2b; absent for its place in the list.") @Nullable
        String question,

        @Schema(description = "Absent for the exercise's own.") @Nullable
        BigDecimal points,

        @Schema(description = "The earlier exercises whose answers this one may build on.")
        List<String> uses) {
    static Item of(AssignedExercise assigned) {
        return new Item(
                assigned.exerciseId(),
                unlessPlace(assigned.label(), assigned.ordinal()),
                assigned.points(),
                assigned.uses());
    }

    /** A number that is only the place in the list is not kept, so that it follows a change of order. */
    static @Nullable String unlessPlace(String label, int place) {
        return label.equals(Integer.toString(place)) ? null : label;
    }

    Row typed() {
        return new Row(
                exercise,
                Objects.requireNonNullElse(question, ""),
                points == null ? "" : points.toPlainString(),
                String.join(" ", uses));
    }
}
