package grader.playground.run;

import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link Report} while it is being made. */
final class Gathered {
    private static final Text LABELLED = new Text("{0}: {1}", "{0} : {1}");
    private static final Text STOPPED = new Text("After the last step: {0}", "Après la dernière étape : {0}");

    final Capture output = new Capture();

    @Nullable
    String analysis;

    @Nullable
    String value;

    @Nullable
    Integer exitStatus;

    Report.@Nullable Cost cost;

    @Nullable
    String compiled;

    @Nullable
    Trace trace;

    private final List<Report.Problem> errors = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final int lastLine;
    private final Tongue tongue;
    private @Nullable Fault endOfSteps;

    Gathered(Order order, Tongue tongue) {
        this.lastLine = order.lastLine();
        this.tongue = tongue;
    }

    void error(Fault fault) {
        error(fault.position(), describe(fault));
    }

    void error(Unsupported unsupported) {
        error(unsupported.position(), unsupported.reason());
    }

    private void error(Position at, Text clause) {
        Integer line = lineOf(at);
        String message = Bounds.cut(clause.stopped().in(tongue), Bounds.CELL);
        errors.add(new Report.Problem(line, line == null ? null : at.column(), message));
    }

    static Text describe(Fault fault) {
        return LABELLED.with(fault.kind().label(), fault.reason());
    }

    /** Nothing for a position in the call. */
    @Nullable
    Integer lineOf(Position at) {
        return at.line() <= lastLine ? at.line() : null;
    }

    void note(Text sentence) {
        notes.add(Bounds.cut(sentence.in(tongue), Bounds.CELL));
    }

    void stepsStoppedBy(Fault fault) {
        endOfSteps = fault;
    }

    Report report() {
        // Steps by name can fail where the run itself does not.
        if (endOfSteps != null && errors.isEmpty()) {
            note(STOPPED.with(describe(endOfSteps).stopped()));
        }
        return new Report(
                List.copyOf(errors),
                cut(analysis, Bounds.SHOWN),
                output.text(),
                output.isCut(),
                cut(value, Bounds.SHOWN),
                exitStatus,
                cost,
                cut(compiled, Bounds.COMPILED),
                trace,
                List.copyOf(notes));
    }

    private static @Nullable String cut(@Nullable String text, int longest) {
        return text == null ? null : Bounds.cut(text, longest);
    }
}
