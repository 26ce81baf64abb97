package grader.playground.run;

import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns the states of a run into a {@link Trace}, and stops the run when that is as long as it may be. */
final class Recorder {
    private static final int JSON_AROUND_A_VALUE = 55;
    private static final Text FULL = Text.of("the recording is full");
    private static final Text CUT = new Text(
            "The run is too long to step through: only its first steps are shown ({0}).",
            "L’exécution est trop longue pour être suivie : seules ses premières étapes sont montrées ({0}).");

    final Capture output = new Capture();

    private final List<Trace.Step> steps = new ArrayList<>();
    private final Set<Area> areas = EnumSet.noneOf(Area.class);
    private Set<Cell> state = Set.of();
    private long characters;

    /** Runs what calls {@link #add}, and puts the trace in the report. */
    void record(Gathered gathered, Runnable run) {
        boolean cut = false;
        try {
            run.run();
        } catch (Fault fault) {
            cut = fault.kind() == Fault.Kind.LIMIT;
            if (cut) {
                gathered.note(CUT.with(Math.max(0, steps.size() - 1)));
            } else {
                gathered.stepsStoppedBy(fault);
            }
        }
        if (!steps.isEmpty()) {
            gathered.trace = new Trace(List.copyOf(areas), List.copyOf(steps), cut);
        }
    }

    void start(List<Cell> cells) {
        add(null, "", cells);
    }

    /** Takes the whole state after a step. */
    void add(@Nullable Integer line, String text, List<Cell> cells) {
        Trace.Step step = new Trace.Step(line, Excerpt.of(text), output.take(), changesTo(cells));
        characters +=
                JSON_AROUND_A_VALUE + step.text().length() + step.printed().length();
        for (Cell cell : step.changes()) {
            String value = Objects.requireNonNullElse(cell.value(), "");
            characters += JSON_AROUND_A_VALUE + cell.name().length() + value.length();
        }
        if (steps.size() > Bounds.RECORDED_STEPS || characters > Bounds.RECORDED_CHARACTERS || output.isCut()) {
            throw new Fault(Fault.Kind.LIMIT, Position.START, FULL);
        }
        steps.add(step);
        step.changes().forEach(cell -> areas.add(cell.area()));
        state = new HashSet<>(cells);
    }

    private List<Cell> changesTo(List<Cell> cells) {
        Set<Cell> changes = new TreeSet<>(Cell.BY_ROW);
        Set<Cell> lost = new HashSet<>(state);
        for (Cell cell : cells) {
            if (!lost.remove(cell)) {
                changes.add(cell);
            }
        }
        // A row that has a new value is there already, and stays so.
        lost.forEach(cell -> changes.add(cell.gone()));
        return List.copyOf(changes);
    }
}
