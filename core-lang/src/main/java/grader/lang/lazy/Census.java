package grader.lang.lazy;

import grader.lang.source.Budget;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Counts the cells that a run can still reach. The memory limit is on these, so a long loop that keeps little runs,
 * and the count does not depend on Java's collector. A cell is about 32 bytes.
 */
final class Census {
    private static final long CELLS_OF_AN_INTEGER = 3;

    private final int number;
    private final Deque<Thunk> waiting = new ArrayDeque<>();
    private long cells;

    /** Numbers start at 1 and are not used twice in a run. */
    Census(int number) {
        this.number = number;
    }

    static long cellsOf(BigInteger integer) {
        return CELLS_OF_AN_INTEGER + Budget.extraCells(integer);
    }

    int number() {
        return number;
    }

    void count(long more) {
        cells += more;
    }

    void meet(Thunk thunk) {
        if (thunk.isNewTo(this)) {
            waiting.push(thunk);
        }
    }

    void meet(Frame frame) {
        cells++;
        if (frame instanceof Frame.Continue next) {
            next.environment().report(this);
        } else if (frame instanceof Frame.Finish finish) {
            meet(finish.first());
        } else {
            meet(((Frame.Update) frame).thunk());
        }
    }

    void meet(Value value) {
        cells += value instanceof Value.Int integer ? cellsOf(integer.value()) : 1;
        if (value instanceof Value.Closure closure) {
            closure.environment().report(this);
        } else if (value instanceof Value.Cons cons) {
            meet(cons.head());
            meet(cons.tail());
        }
    }

    /** Follows all that was met, and gives the count. */
    long total() {
        while (!waiting.isEmpty()) {
            Thunk thunk = waiting.pop();
            cells++;
            Value value = thunk.value();
            if (value == null) {
                thunk.environment().report(this);
            } else {
                meet(value);
            }
        }
        return cells;
    }
}
