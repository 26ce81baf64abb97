package grader.lang.program;

import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A run as a series of states: the memory after each statement, or a machine's stacks after each instruction. */
public interface Stepwise {
    /** What the places of a state are. */
    enum Places {
        /** The variables and constants in scope, with their values. */
        VARIABLES,
        /** The references of the world, each under the name that is first bound to it, with their contents. */
        REFERENCES,
        /** The same stacks in every state. */
        STACKS
    }

    Places places();

    /** Runs as {@link Program#run} does, and shows the watcher each step once it is done. */
    Optional<String> run(Strategy strategy, Budget budget, Consumer<String> printer, Consumer<Moment> watcher);

    /** The state after a step. It is only valid while the watcher has it. */
    interface Moment {
        Position at();

        /** The statement or the instruction, on one short line. */
        String step();

        /** Each place with what it holds, in a steady order. The run's budget pays for their size. */
        Map<String, Datum> state();

        /**
         * Makes the run go on from a student's own state, to follow through after a slip.
         *
         * <p>Places that shared a block still do when they are given the same content. A content that does not suit
         * its place is ignored, or makes a later step throw a {@link Fault}.
         *
         * @param state for the places of {@link #state()}
         */
        void overwrite(Map<String, Datum> state);
    }
}
