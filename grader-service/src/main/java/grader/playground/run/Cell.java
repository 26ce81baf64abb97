package grader.playground.run;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** One row of a state. Among a step's changes, one with no value is a row that goes away. */
@Schema(name = "PlaygroundCell")
public record Cell(
        Area area,

        @Schema(description = "Identifies the row within its area, and orders it.")
        int rank,

        String name,
        @Nullable String value) {

    /** Two cells that it does not tell apart are the same row. */
    static final Comparator<Cell> BY_ROW = Comparator.comparing(Cell::area).thenComparingInt(Cell::rank);

    Cell gone() {
        return new Cell(area, rank, name, null);
    }
}
