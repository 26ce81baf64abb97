package grader.lang.program;

import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.List;
import java.util.Map;

/** A function or a procedure of a program, to be called from outside. Immutable. */
public interface Routine {
    /** As {@link Program#constructs()}, for the whole text. */
    Map<String, Position> constructs();

    /**
     * Calls it once, in a fresh memory.
     *
     * @throws Fault of the kind {@code TYPE} when it does not take such arguments, or as a run does
     */
    Outcome call(List<Datum> arguments, Strategy strategy, Budget budget);

    /**
     * What a call did.
     *
     * @param result {@link Datum#UNIT} for a procedure
     * @param arguments as the call leaves them
     * @param depth the most stack that it used, in the language's own unit
     * @param allocated the cells of the vectors or references that it made
     */
    record Outcome(Datum result, List<Datum> arguments, List<String> output, long depth, long allocated) {
        public Outcome {
            arguments = List.copyOf(arguments);
            output = List.copyOf(output);
        }
    }
}
