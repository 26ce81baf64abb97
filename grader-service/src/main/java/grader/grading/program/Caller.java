package grader.grading.program;

import grader.lang.program.Datum;
import grader.lang.program.Routine;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.List;

/** Calls a routine under the limits of one call, and counts what all the calls cost. Not thread-safe. */
final class Caller {
    private final Routine routine;
    private final Strategy strategy;
    private final Limits limits;
    private long spent;

    Caller(Routine routine, Strategy strategy, Limits limits) {
        this.routine = routine;
        this.strategy = strategy;
        this.limits = limits;
    }

    Trial call(List<Datum> arguments) {
        Budget budget = new Budget(limits);
        try {
            return new Trial.Done(routine.call(arguments, strategy, budget));
        } catch (Fault fault) {
            return new Trial.Stopped(fault);
        } finally {
            spent += budget.stepsSpent();
        }
    }

    long spent() {
        return spent;
    }
}
