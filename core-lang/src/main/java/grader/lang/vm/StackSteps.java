package grader.lang.vm;

import grader.lang.program.Datum;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A run as its two stacks after each instruction. */
record StackSteps(Listing listing) implements Stepwise {
    private static final String VARIABLES = "variables";
    private static final String RESULTS = "results";

    @Override
    public Places places() {
        return Places.STACKS;
    }

    @Override
    public Optional<String> run(Strategy strategy, Budget budget, Consumer<String> printer, Consumer<Moment> watcher) {
        Machine machine = new Machine(listing, budget);
        Moment moment = new Stacks(machine, budget);
        return Optional.of(machine.run(() -> watcher.accept(moment)).show());
    }

    private record Stacks(Machine machine, Budget budget) implements Moment {
        @Override
        public Position at() {
            return machine.current().at();
        }

        @Override
        public String step() {
            return machine.current().text();
        }

        @Override
        public Map<String, Datum> state() {
            Map<String, Datum> state = new LinkedHashMap<>();
            state.put(VARIABLES, topFirst(machine.variables));
            state.put(RESULTS, topFirst(machine.results));
            return state;
        }

        @Override
        public void overwrite(Map<String, Datum> state) {
            refill(machine.variables, state.getOrDefault(VARIABLES, Datum.UNSET));
            refill(machine.results, state.getOrDefault(RESULTS, Datum.UNSET));
        }

        private Datum topFirst(ValueStack stack) {
            List<Datum> items = stack.from(0, at());
            budget.spend(items.stream().mapToLong(Values::cells).sum() / 2, at());
            Collections.reverse(items);
            return new Datum.Sequence(items);
        }

        private void refill(ValueStack stack, Datum content) {
            if (content instanceof Datum.Sequence sequence
                    && sequence.items().stream().allMatch(item -> Values.isPlain(item) || item instanceof Datum.Word)) {
                stack.truncate(0);
                for (int i = sequence.items().size() - 1; i >= 0; i--) {
                    stack.push(sequence.items().get(i), at());
                }
            }
        }
    }
}
