package grader.lang.vm;

import grader.lang.program.Datum;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.List;

/** A stack whose content counts against a budget's memory. Indices count from the bottom. */
public final class ValueStack {
    private final List<Datum> items = new ArrayList<>();
    private final Budget budget;

    public ValueStack(Budget budget) {
        this.budget = budget;
    }

    public int size() {
        return items.size();
    }

    public Datum get(int index) {
        return items.get(index);
    }

    public void set(int index, Datum value, Position at) {
        budget.allocate(Values.cells(value), at);
        budget.release(Values.cells(items.set(index, value)));
    }

    public void push(Datum value, Position at) {
        budget.allocate(Values.cells(value), at);
        items.add(value);
    }

    public Datum pop() {
        Datum top = items.remove(items.size() - 1);
        budget.release(Values.cells(top));
        return top;
    }

    /** Drops all that lies above the first {@code size} values. */
    public void truncate(int size) {
        while (items.size() > size) {
            pop();
        }
    }

    /** A copy of the values from this index up, which the budget pays for. */
    public List<Datum> from(int index, Position at) {
        budget.spend(items.size() - index, at);
        return new ArrayList<>(items.subList(index, items.size()));
    }
}
