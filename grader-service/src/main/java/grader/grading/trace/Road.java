package grader.grading.trace;

import grader.lang.program.SmallSteps;
import grader.lang.program.SmallSteps.Step;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A state, and the steps that the rules take from it.
 *
 * @param ends false when more steps would follow the last one here
 */
record Road<S>(SmallSteps<S> rules, S here, List<Step<S>> steps, boolean ends) {
    static <S> Road<S> from(SmallSteps<S> rules, S state, int mostSteps, Budget budget) {
        List<Step<S>> steps = new ArrayList<>();
        try {
            Optional<Step<S>> step = rules.step(state, budget);
            while (step.isPresent() && steps.size() < mostSteps) {
                steps.add(step.get());
                step = rules.step(step.get().next(), budget);
            }
            return new Road<>(rules, state, List.copyOf(steps), step.isEmpty());
        } catch (Fault limit) {
            return new Road<>(rules, state, List.copyOf(steps), false);
        }
    }

    int length() {
        return steps.size();
    }

    /** Whether the state here is a value, or stuck. */
    boolean isAtEnd() {
        return ends && steps.isEmpty();
    }

    /** The rest of the road, after some of its steps. */
    Road<S> after(int count) {
        return count == 0 ? this : new Road<>(rules, steps.get(count - 1).next(), steps.subList(count, length()), ends);
    }

    /** In how many steps, one at least, the road first comes to a state; 0 when it does not. */
    int distanceTo(S state) {
        for (int i = 0; i < length(); i++) {
            if (rules.same(steps.get(i).next(), state)) {
                return i + 1;
            }
        }
        return 0;
    }
}
