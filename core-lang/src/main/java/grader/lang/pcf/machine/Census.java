package grader.lang.pcf.machine;

import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;

/**
 * Counts the cells that a run can still reach. The memory limit is on these, so a long loop that keeps little runs,
 * and the count does not depend on Java's collector. A cell is about 32 bytes.
 */
final class Census {
    private static final int CELLS_OF_AN_INTEGER = 3;

    private final Budget budget;
    private final Deque<Counted> waiting = new ArrayDeque<>();
    private int number;
    private long cells;
    private long cellsUntilDue;

    Census(Budget budget) {
        this.budget = budget;
        this.cellsUntilDue = budget.limits().memory();
    }

    void mayHaveAllocated(long count) {
        cellsUntilDue -= count;
    }

    boolean isDue() {
        return cellsUntilDue < 0;
    }

    void take(List<Environment> environments, List<Slot> slots, Collection<Frame> frames, Position at) {
        budget.release(cells);
        cells = frames.size();
        number++;
        environments.forEach(this::follow);
        slots.forEach(this::meet);
        frames.forEach(this::meet);
        while (!waiting.isEmpty()) {
            open(waiting.pop());
        }
        budget.allocate(cells, at);
        // A run that stays just under the limit must not spend all its time on counting.
        long limit = budget.limits().memory();
        cellsUntilDue = Math.max(limit - cells, limit / 2);
    }

    private void meet(Frame frame) {
        if (frame instanceof Frame.First first) {
            follow(first.environment());
        } else if (frame instanceof Frame.Second second) {
            meet(second.first());
        } else if (frame instanceof Frame.Call call) {
            meet(call.first());
            follow(call.caller());
        } else {
            follow(((Frame.Update) frame).thunk());
        }
    }

    private void meet(Slot slot) {
        if (slot instanceof Counted counted) {
            follow(counted);
        } else if (slot instanceof Value.Num num) {
            cells += CELLS_OF_AN_INTEGER + Budget.extraCells(num.value());
        } else if (slot instanceof Value.Closure closure) {
            cells++;
            follow(closure.environment);
        }
    }

    private void follow(Counted counted) {
        if (counted.isNewTo(number)) {
            cells++;
            waiting.push(counted);
        }
    }

    private void open(Counted counted) {
        if (counted instanceof Environment link) {
            follow(link.rest);
            meet(link.slot);
        } else if (counted instanceof Value.Cell cell) {
            meet(cell.content);
        } else if (counted instanceof Thunk thunk) {
            follow(thunk.environment);
            if (thunk.value != null) {
                meet(thunk.value);
            }
        }
    }
}
