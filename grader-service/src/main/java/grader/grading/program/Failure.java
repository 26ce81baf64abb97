package grader.grading.program;

import grader.grading.kind.Mark;
import grader.grading.kind.Narration;
import grader.lang.program.Datum;
import grader.lang.program.Routine;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How a routine departs from the reference on one input.
 *
 * @param what a predicate whose subject is the student's routine
 */
record Failure(List<Datum> arguments, Mistake mistake, Text what, OptionalInt line) {
    private static final Text ON_INPUT = new Text("For `{0}`, your program {1}.", "Pour `{0}`, votre programme {1}.");
    private static final Text ALWAYS = new Text("Your program {0}.", "Votre programme {0}.");
    private static final Text RESULT = new Text("gives `{0}` instead of `{1}`", "donne `{0}` au lieu de `{1}`");
    private static final Text LEAVES =
            new Text("leaves `{0}` in `{1}` instead of `{2}`", "laisse `{0}` dans `{1}` au lieu de `{2}`");
    private static final Text OUTPUT = new Text("{0}, while a right one {1}", "{0}, alors qu'un programme juste {1}");
    private static final Text STOPS = new Text("stops at line {0} ({1}: {2})", "s'arrête à la ligne {0} ({1} : {2})");
    private static final Text MUST_FAIL =
            new Text("goes on, but must fail ({0})", "continue, alors qu'il doit échouer ({0})");

    /** Nothing when the two agree. A routine must fail exactly where the reference does, for whatever reason. */
    static Optional<Failure> of(Example example, Trial actual, List<String> names) {
        List<Datum> arguments = example.arguments();
        if (actual instanceof Trial.Stopped stopped) {
            Fault fault = stopped.fault();
            if (example.expected() instanceof Trial.Stopped && fault.kind() == Fault.Kind.RUNTIME) {
                return Optional.empty();
            }
            int line = fault.position().line();
            Text what = STOPS.with(line, fault.kind().label(), fault.reason());
            return Optional.of(new Failure(arguments, Mistake.of(fault), what, OptionalInt.of(line)));
        }
        if (example.expected() instanceof Trial.Stopped stopped) {
            return wrong(
                    arguments,
                    Mistake.WRONG_RESULT,
                    MUST_FAIL.with(stopped.fault().reason()));
        }
        return between(arguments, ((Trial.Done) example.expected()).outcome(), ((Trial.Done) actual).outcome(), names);
    }

    private static Optional<Failure> between(
            List<Datum> arguments, Routine.Outcome expected, Routine.Outcome actual, List<String> names) {
        if (!expected.result().equals(Datum.UNIT) && !expected.result().equals(actual.result())) {
            return wrong(
                    arguments, Mistake.WRONG_RESULT, RESULT.with(quote(actual.result()), quote(expected.result())));
        }
        for (int i = 0; i < names.size(); i++) {
            Datum left = actual.arguments().get(i);
            Datum due = expected.arguments().get(i);
            if (!left.equals(due)) {
                return wrong(arguments, Mistake.WRONG_EFFECT, LEAVES.with(quote(left), names.get(i), quote(due)));
            }
        }
        if (!expected.output().equals(actual.output())) {
            Text what = OUTPUT.with(Narration.ofOutput(actual.output()), Narration.ofOutput(expected.output()));
            return wrong(arguments, Mistake.WRONG_OUTPUT, what);
        }
        return Optional.empty();
    }

    static Optional<Failure> wrong(List<Datum> arguments, Mistake mistake, Text what) {
        return Optional.of(new Failure(arguments, mistake, what, OptionalInt.empty()));
    }

    Mark mark(Text name, int weight, Inputs inputs) {
        Text message = arguments.isEmpty() ? ALWAYS.with(what) : ON_INPUT.with(inputs.show(arguments), what);
        Mark mark = Mark.wrong(name, weight, mistake, message);
        return line.isPresent() ? mark.atLine(line.getAsInt()) : mark;
    }

    private static String quote(Datum value) {
        return Excerpt.of((value instanceof Datum.Reference reference ? reference.content() : value).show());
    }
}
