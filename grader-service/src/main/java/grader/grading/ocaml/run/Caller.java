package grader.grading.ocaml.run;

import grader.grading.ocaml.data.Specimen;
import grader.lang.ocaml.Toplevel;
import grader.lang.ocaml.machine.Data;
import grader.lang.ocaml.machine.Outcome;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls one function, in a toplevel of its own. Not thread-safe. */
public final class Caller {
    /** Output is thrown away, so a student's traces need no tight limit. */
    private static final int OUTPUT = 1 << 21;

    private final Callable callable;
    private @Nullable Toplevel loaded;
    private long lastSteps;

    public Caller(Callable callable) {
        this.callable = callable;
    }

    public Ending call(List<Specimen> arguments, long steps) {
        Limits usual = Limits.GRADING;
        Budget budget = new Budget(new Limits(steps, usual.memory(), usual.depth(), OUTPUT, usual.integerBits()));
        Ending ending;
        try {
            ending = ending(run(arguments, budget), budget);
        } catch (Fault limit) {
            ending = new Ending.Stopped(limit);
        }
        lastSteps = budget.stepsSpent();
        return ending;
    }

    public long lastSteps() {
        return lastSteps;
    }

    private Outcome run(List<Specimen> arguments, Budget budget) {
        Toplevel toplevel = loaded;
        if (toplevel == null) {
            toplevel = new Toplevel();
            Outcome loading = toplevel.run(callable.script(), budget);
            if (!(loading instanceof Outcome.Returned)) {
                return loading;
            }
            loaded = callable.fresh() ? null : toplevel;
        }
        List<Data> copies =
                arguments.stream().map(each -> Copies.of(each, budget)).toList();
        Outcome outcome = toplevel.apply(toplevel.value(callable.function()).orElseThrow(), copies, budget);
        toplevel.takeOutput();
        return outcome;
    }

    private Ending ending(Outcome outcome, Budget budget) {
        if (outcome instanceof Outcome.Returned returned) {
            return new Ending.Returned(new Snapshot(budget).of(returned.value(), callable.result()));
        }
        if (outcome instanceof Outcome.Raised raised) {
            return new Ending.Raised(raised.exception().exception().name(), Toplevel.showException(raised.exception()));
        }
        return new Ending.Stopped(((Outcome.Stopped) outcome).limit());
    }
}
