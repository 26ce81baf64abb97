package grader.lang.pcf.machine;

import grader.lang.pcf.syntax.Printer;
import grader.lang.pcf.syntax.Term;
import grader.lang.program.Datum;
import grader.lang.program.Stepwise;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Names the references of a run, and shows the world each time that it changes.
 *
 * <p>A reference that is bound as soon as it is made takes the variable's name, then {@code x2}, {@code x3}… when that
 * is taken. The others are {@code r1}, {@code r2}…
 */
final class WorldRecorder implements Observer {
    /** The steps and cells that a reference costs, each time that it is listed and for its name. */
    private static final int COST_OF_A_PLACE = 8;

    private final Budget budget;
    private final Consumer<Stepwise.Moment> watcher;
    private final Map<String, Value.Cell> cells = new LinkedHashMap<>();
    private final Map<Value.Cell, String> names = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    WorldRecorder(Budget budget, Consumer<Stepwise.Moment> watcher) {
        this.budget = budget;
        this.watcher = watcher;
    }

    @Override
    public void created(Value.Cell cell, String variable, Term.Ref term) {
        budget.allocate(COST_OF_A_PLACE, term.at());
        boolean anonymous = variable.equals(Environment.ANONYMOUS);
        String stem = anonymous ? "r" : variable;
        String name;
        do {
            int count = counts.merge(variable, 1, Integer::sum);
            name = anonymous || count > 1 ? stem + count : stem;
        } while (cells.containsKey(name));
        cells.put(name, cell);
        names.put(cell, name);
        watcher.accept(new Change(term));
    }

    @Override
    public void assigned(Term.Assign term) {
        watcher.accept(new Change(term));
    }

    @Override
    public Collection<Value.Cell> held() {
        return cells.values();
    }

    private Datum content(Value.Cell cell) {
        // Evaluating a delayed content is not a step, so it must not change what is shown.
        if (cell.content instanceof Thunk) {
            return Datum.UNSET;
        }
        return Runs.plain(cell.content, other -> new Datum.Word(Objects.requireNonNull(names.get(other))));
    }

    private Optional<Value> valueOf(Datum written) {
        if (written instanceof Datum.Int number) {
            return Optional.of(new Value.Num(number.value()));
        }
        return written.equals(Datum.UNIT) ? Optional.of(Value.UNIT) : Optional.ofNullable(cells.get(written.show()));
    }

    private final class Change implements Stepwise.Moment {
        private final Term term;

        Change(Term term) {
            this.term = term;
        }

        @Override
        public Position at() {
            return term.at();
        }

        @Override
        public String step() {
            return Printer.excerpt(term);
        }

        @Override
        public Map<String, Datum> state() {
            Map<String, Datum> state = new LinkedHashMap<>();
            cells.forEach((name, cell) -> {
                long digits = cell.content instanceof Value.Num num ? Budget.extraCells(num.value()) : 0;
                budget.spend(COST_OF_A_PLACE * (1 + digits), at());
                state.put(name, content(cell));
            });
            return state;
        }

        @Override
        public void overwrite(Map<String, Datum> state) {
            state.forEach((name, written) -> {
                Value.Cell cell = cells.get(name);
                if (cell != null) {
                    valueOf(written).ifPresent(value -> cell.content = value);
                }
            });
        }
    }
}
