package grader.lang.vm;

import grader.lang.program.Datum;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.List;
import java.util.Map;

/** Machine code that finds its arguments on the stack of variables, the last on top. */
record VmRoutine(Listing listing) implements Routine {
    private static final Text NO_SUCH_ARGUMENT =
            new Text("machine code cannot be given `{0}`", "le code machine ne peut pas recevoir `{0}`");

    @Override
    public Map<String, Position> constructs() {
        return listing.constructs();
    }

    @Override
    public Outcome call(List<Datum> arguments, Strategy strategy, Budget budget) {
        Machine machine = new Machine(listing, budget);
        for (Datum argument : arguments) {
            if (!Values.isPlain(argument)) {
                throw new Fault(Fault.Kind.TYPE, Position.START, NO_SUCH_ARGUMENT.with(Excerpt.of(argument.show())));
            }
            machine.variables.push(argument, Position.START);
        }
        Peaks peaks = new Peaks(machine);
        Datum result = machine.run(peaks);
        return new Outcome(result, arguments, List.of(), peaks.together(), 0);
    }
}
