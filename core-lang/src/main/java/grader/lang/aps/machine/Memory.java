package grader.lang.aps.machine;

import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds a run to its limit on memory. The limit is on the cells that can still be reached, which are counted when
 * enough have been taken, so a long loop that keeps little runs, whatever Java's collector does.
 */
final class Memory {
    private static final long CELLS_OF_AN_INTEGER = 3;
    private static final int STEPS_PER_VALUE_MET = 2;

    private final Budget budget;
    private final Deque<Counted> waiting = new ArrayDeque<>();
    private long taken;
    private long threshold;
    private int census;

    Memory(Budget budget) {
        this.budget = budget;
        this.threshold = budget.limits().memory();
    }

    static long cellsOf(BigInteger integer) {
        return CELLS_OF_AN_INTEGER + Budget.extraCells(integer);
    }

    /** A slot is far smaller than a cell. */
    static long cellsOfFrame(int slots) {
        return 2L + slots / 2;
    }

    /** Takes cells, unless a census must come first. */
    boolean take(long cells) {
        taken += cells;
        return taken <= threshold;
    }

    /** Counts what the frames reach, and throws unless {@code wanted} more cells fit. */
    void recount(List<@Nullable Object[]> frames, long wanted, Position at) {
        census++;
        taken = wanted;
        for (@Nullable Object[] frame : frames) {
            taken += cellsOfFrame(frame.length);
            meetAll(frame, at);
        }
        while (!waiting.isEmpty()) {
            Counted next = waiting.pop();
            taken += next.cells.length + 1;
            meetAll(next.cells, at);
        }
        budget.allocate(taken, at);
        budget.release(taken);
        long limit = budget.limits().memory();
        threshold = Math.max(limit, taken + limit / 4);
    }

    private void meetAll(@Nullable Object[] values, Position at) {
        budget.spend(STEPS_PER_VALUE_MET + values.length / 4, at);
        for (Object value : values) {
            if (value instanceof Address address) {
                taken++;
                meet(address.block());
            } else if (value instanceof Counted counted) {
                meet(counted);
            } else if (value instanceof BigInteger integer) {
                taken += cellsOf(integer);
            }
        }
    }

    private void meet(Counted counted) {
        if (counted.isNewTo(census)) {
            waiting.push(counted);
        }
    }
}
