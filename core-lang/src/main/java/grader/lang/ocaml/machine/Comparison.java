package grader.lang.ocaml.machine;

import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** OCaml's structural comparison. It keeps its own stack and pays for each pair, so a cycle ends in a limit. */
public final class Comparison {
    /** What comparing {@code nan} gives, outside {@code compare}. */
    static final int UNORDERED = Integer.MIN_VALUE;

    private static final int BYTES_PER_STEP = 32;

    private final boolean total;
    private final Budget budget;
    private final Position at;
    private @Nullable Siblings waiting;

    private Comparison(boolean total, Budget budget, Position at) {
        this.total = total;
        this.budget = budget;
        this.at = at;
    }

    /** Whether {@code compare} gives 0, so that {@code nan} equals itself. Two different functions are unequal. */
    public static boolean same(Data left, Data right, Budget budget) {
        try {
            return new Comparison(true, budget, Position.START).compare(left, right) == 0;
        } catch (Raise functional) {
            return false;
        }
    }

    /** Gives -1, 0, 1, or, unless it is {@code total}, {@link #UNORDERED}. */
    static int of(Data left, Data right, boolean total, Machine machine) {
        if (left instanceof Int first && right instanceof Int second) {
            return Long.compare(first.value, second.value);
        }
        return new Comparison(total, machine.budget, machine.at).compare(left, right);
    }

    private int compare(Data left, Data right) {
        int sign = heads(left, right);
        while (sign == 0 && waiting != null) {
            Siblings top = waiting;
            int index = top.next++;
            if (top.next == top.left.length) {
                waiting = top.below;
            }
            budget.step(at);
            sign = heads(top.left[index], top.right[index]);
        }
        return sign;
    }

    /** Compares all but the parts, which are left waiting. */
    private int heads(Data left, Data right) {
        if (total && left == right) {
            return 0;
        }
        if (left instanceof Int first) {
            return right instanceof Int second ? Long.compare(first.value, second.value) : -1;
        }
        if (right instanceof Int) {
            return 1;
        }
        if (left instanceof Closure
                || left instanceof Partial
                || right instanceof Closure
                || right instanceof Partial) {
            throw Raise.invalidArgument("compare: functional value");
        }
        if (left instanceof Block first && right instanceof Block second) {
            return first.tag == second.tag
                    ? parts(first.fields, second.fields)
                    : Integer.compare(first.tag, second.tag);
        }
        if (left instanceof Str first && right instanceof Str second) {
            budget.spend(Math.min(first.bytes.length, second.bytes.length) / BYTES_PER_STEP, at);
            return Integer.signum(Arrays.compareUnsigned(first.bytes, second.bytes));
        }
        if (left instanceof Exn first && right instanceof Exn second) {
            if (first.constructor == second.constructor) {
                return parts(first.parts(), second.parts());
            }
            return first.constructor.name().compareTo(second.constructor.name()) < 0 ? -1 : 1;
        }
        return floats(left.asFloat(), right.asFloat());
    }

    private int floats(double left, double right) {
        if (Double.isNaN(left) || Double.isNaN(right)) {
            return total ? Boolean.compare(Double.isNaN(right), Double.isNaN(left)) : UNORDERED;
        }
        return left == right ? 0 : Double.compare(left, right);
    }

    private int parts(Data[] left, Data[] right) {
        if (left.length == right.length && left.length > 0) {
            waiting = new Siblings(left, right, waiting);
            budget.checkDepth(waiting.depth, at);
        }
        return Integer.compare(left.length, right.length);
    }

    private static final class Siblings {
        final Data[] left;
        final Data[] right;
        final @Nullable Siblings below;
        final int depth;
        int next;

        Siblings(Data[] left, Data[] right, @Nullable Siblings below) {
            this.left = left;
            this.right = right;
            this.below = below;
            this.depth = below == null ? 1 : below.depth + 1;
        }
    }
}
