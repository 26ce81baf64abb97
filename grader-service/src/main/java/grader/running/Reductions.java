package grader.running;

import grader.lang.program.SmallSteps;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.Optional;
import java.util.function.Consumer;

/** Follows the small steps of a program to its value. */
public final class Reductions {
    private static final Text LOOPS = new Text(
            "the program loops for ever, since this term reduces to itself",
            "le programme boucle, car ce terme se réduit en lui-même");

    private Reductions() {}

    /** Shows the watcher each step. Throws a {@link Fault} at a term that is stuck or that reduces to itself. */
    public static <S> void follow(SmallSteps<S> rules, Budget budget, Consumer<SmallSteps.Step<S>> watcher) {
        S state = rules.start();
        for (Optional<SmallSteps.Step<S>> step = rules.step(state, budget);
                step.isPresent();
                step = rules.step(state, budget)) {
            watcher.accept(step.get());
            S next = step.get().next();
            if (rules.same(state, next)) {
                throw new Fault(Fault.Kind.LIMIT, Position.START, LOOPS);
            }
            state = next;
        }
        Optional<Fault> stuck = rules.whyStuck(state);
        if (stuck.isPresent()) {
            throw stuck.get();
        }
    }
}
