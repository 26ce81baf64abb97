package grader.playground.run;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The first steps of a run, each as what it changes. Step 0 gives the state before anything has run. */
@Schema(name = "PlaygroundTrace")
public record Trace(
        List<Area> areas,
        List<Step> steps,

        @Schema(description = "Whether a limit stopped the recording before the run's end.")
        boolean cut) {

    /** One step. */
    @Schema(name = "PlaygroundStep")
    public record Step(
            @Nullable Integer line,

            @Schema(description = "The redex, the statement or the instruction.")
            String text,

            String printed,
            List<Cell> changes) {}

    /** All that is shown once a step is done. */
    public record Frame(int number, Step step, List<Cell> cells, String output) {
        public List<Cell> rowsOf(Area area) {
            return cells.stream().filter(cell -> cell.area() == area).toList();
        }

        public boolean changed(Cell cell) {
            return number > 0 && step.changes().contains(cell);
        }
    }

    public int last() {
        return steps.size() - 1;
    }

    public boolean prints() {
        return steps.stream().anyMatch(step -> !step.printed().isEmpty());
    }

    /** After that step, or after the last if there are fewer. */
    public Frame after(int wanted) {
        int number = Math.min(wanted, last());
        Set<Cell> cells = new TreeSet<>(Cell.BY_ROW);
        StringBuilder output = new StringBuilder();
        for (Step step : steps.subList(0, number + 1)) {
            output.append(step.printed());
            for (Cell change : step.changes()) {
                cells.remove(change);
                if (change.value() != null) {
                    cells.add(change);
                }
            }
        }
        return new Frame(number, steps.get(number), List.copyOf(cells), output.toString());
    }
}
