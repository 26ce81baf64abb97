package grader.lang.expr;

import grader.lang.program.Datum;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Position;
import grader.lang.vm.ValueStack;
import grader.lang.vm.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A run as the variables in scope after each binding by {@code val}, {@code let} or a call. */
record BindingSteps(Resolved program) implements Stepwise {
    @Override
    public Places places() {
        return Places.VARIABLES;
    }

    @Override
    public Optional<String> run(Strategy strategy, Budget budget, Consumer<String> printer, Consumer<Moment> watcher) {
        return new Evaluator(program, budget, new Namer(budget, watcher)).run().map(Datum::show);
    }

    /** Keeps the names that the evaluator does without. */
    private static final class Namer implements Observer {
        private final Budget budget;
        private final Consumer<Moment> watcher;
        private final Map<String, Integer> globals = new LinkedHashMap<>();
        private final List<String> locals = new ArrayList<>();
        private int computed;

        Namer(Budget budget, Consumer<Moment> watcher) {
            this.budget = budget;
            this.watcher = watcher;
        }

        @Override
        public void computed(Declaration.Val value, Memory memory) {
            if (!value.isBare()) {
                globals.put(value.name(), computed);
            }
            computed++;
            show(value.isBare() ? "end" : "val " + value.name(), value.binder().at(), memory);
        }

        @Override
        public void bound(Expression.Let let, Memory memory) {
            nameLast(List.of(let.variable()), memory);
            show("let " + let.variable().name(), let.at(), memory);
        }

        @Override
        public void called(Expression.Call call, Declaration.Def function, int depth, Memory memory) {
            nameLast(function.parameters(), memory);
            show("call " + call.name(), call.at(), memory);
        }

        private void nameLast(List<Binder> binders, Memory memory) {
            locals.subList(memory.locals.size() - binders.size(), locals.size()).clear();
            binders.forEach(binder -> locals.add(binder.name()));
        }

        private void show(String step, Position at, Memory memory) {
            budget.spend((long) globals.size() + memory.locals.size() - memory.base, at);
            Map<String, Cell> cells = new LinkedHashMap<>();
            globals.forEach((name, index) -> cells.put(name, new Cell(memory.globals, index)));
            for (int index = memory.base; index < memory.locals.size(); index++) {
                cells.put(locals.get(index), new Cell(memory.locals, index));
            }
            watcher.accept(new Binding(at, Excerpt.of(step), cells, budget));
        }
    }

    private record Cell(ValueStack stack, int index) {}

    private record Binding(Position at, String step, Map<String, Cell> cells, Budget budget) implements Moment {
        @Override
        public Map<String, Datum> state() {
            Map<String, Datum> state = new LinkedHashMap<>();
            cells.forEach((name, cell) -> state.put(name, cell.stack().get(cell.index())));
            budget.spend(state.values().stream().mapToLong(Values::cells).sum(), at);
            return state;
        }

        @Override
        public void overwrite(Map<String, Datum> state) {
            state.forEach((name, value) -> {
                Cell cell = cells.get(name);
                if (cell != null && Values.isPlain(value)) {
                    cell.stack().set(cell.index(), value, at);
                }
            });
        }
    }
}
