package grader.lang.pcf.machine;

import grader.lang.pcf.syntax.Source;
import grader.lang.pcf.syntax.Term;
import grader.lang.program.Behaviour;
import grader.lang.program.Datum;
import grader.lang.program.Heap;
import grader.lang.program.Routine;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The ways to run a file. */
public record Runs(Source source, Strategy strategy) {
    /** How deep a value shows references within references. Only an ill-typed program can make a cycle of them. */
    private static final int DEEPEST_SHOWN = Limits.NESTING;

    public String value(Budget budget) {
        return show(new Machine(source, strategy, budget, Observer.NONE).run());
    }

    public Behaviour observe(Limits limits) {
        Machine machine = new Machine(source, strategy, new Budget(limits), Observer.NONE);
        Behaviour seen = Behaviour.of(printer -> show(machine.run()));
        return machine.provedToLoop() ? new Behaviour(List.of(), new Behaviour.Loops()) : seen;
    }

    /** Shows the watcher the world after each {@code Ref} and each assignment, and gives the value. */
    public String watch(Budget budget, Consumer<Stepwise.Moment> watcher) {
        return show(new Machine(source, strategy, budget, new WorldRecorder(budget, watcher)).run());
    }

    public Heap heap(Budget budget) {
        HeapPicture picture = new HeapPicture(source, budget);
        new Machine(source, strategy, budget, picture).run();
        return picture.draw();
    }

    /** Runs a file whose first phrases define the arguments of a call, which comes right after {@code start}. */
    public Routine.Outcome call(int arity, Term.Ref start, Budget budget) {
        CallRecorder recorder = new CallRecorder(arity, start);
        Machine machine = new Machine(source, strategy, budget, recorder);
        Datum result = datum(machine.run());
        List<Datum> arguments = recorder.arguments().stream().map(Runs::datum).toList();
        return new Routine.Outcome(result, arguments, List.of(), machine.deepest(), recorder.allocated());
    }

    private static String show(Value value) {
        return datum(value).show();
    }

    private static Datum datum(Value value) {
        Set<Value.Cell> cells = new HashSet<>();
        Slot end = value;
        while (cells.size() < DEEPEST_SHOWN
                && Thunk.known(end).orElse(Value.UNIT) instanceof Value.Cell cell
                && cells.add(cell)) {
            end = cell.content;
        }
        Datum datum = plain(end, cell -> new Datum.Word("..."));
        for (int i = 0; i < cells.size(); i++) {
            datum = new Datum.Reference(datum);
        }
        return datum;
    }

    /** A content as a student writes it. What is not evaluated yet is unset. */
    static Datum plain(Slot slot, Function<Value.Cell, Datum> reference) {
        Value value = Thunk.known(slot).orElse(null);
        if (value instanceof Value.Num num) {
            return new Datum.Int(num.value());
        } else if (value instanceof Value.Cell cell) {
            return reference.apply(cell);
        } else if (value instanceof Value.Closure) {
            return Datum.FUNCTION;
        }
        return value == null ? Datum.UNSET : Datum.UNIT;
    }
}
