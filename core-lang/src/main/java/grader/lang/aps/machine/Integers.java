package grader.lang.aps.machine;

import grader.lang.source.Budget;
import grader.lang.source.Operator;
import grader.lang.source.Position;
import java.math.BigInteger;

/** Unbounded integers: a {@link Long} whenever it fits, and only otherwise a {@link BigInteger}. */
final class Integers {
    private Integers() {}

    static Object of(BigInteger value) {
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
    }

    static BigInteger big(Object integer) {
        return integer instanceof Long small ? BigInteger.valueOf(small) : (BigInteger) integer;
    }

    static int compare(Object left, Object right, Machine machine) {
        if (left instanceof Long one && right instanceof Long other) {
            return Long.compare(one, other);
        }
        machine.spend(Budget.extraCells(big(left)));
        return big(left).compareTo(big(right));
    }

    static Object apply(Operator operator, Object left, Object right, Machine machine, Position at) {
        if (left instanceof Long one && right instanceof Long other && cannotOverflow(operator, one, other)) {
            if (operator == Operator.ADD) {
                return one + other;
            } else if (operator == Operator.SUB) {
                return one - other;
            } else if (operator == Operator.MUL) {
                return one * other;
            } else if (other != 0) {
                return one / other;
            }
        }
        return applyWide(operator, big(left), big(right), machine, at);
    }

    private static boolean cannotOverflow(Operator operator, long one, long other) {
        if (operator == Operator.MUL) {
            return Math.multiplyHigh(one, other) == (one * other) >> (Long.SIZE - 1);
        }
        return hasSpareBit(one) && hasSpareBit(other);
    }

    private static boolean hasSpareBit(long value) {
        return (value << 1) >> 1 == value;
    }

    /** The decimal form, which takes far longer to find than an addition. */
    static String show(Object integer, Machine machine) {
        long size = Budget.extraCells(big(integer));
        machine.spend(2 * size * size);
        return integer.toString();
    }

    private static Object applyWide(
            Operator operator, BigInteger left, BigInteger right, Machine machine, Position at) {
        // The shared charge suits additions of a few words; these take longer than a step of this machine.
        long words = ((long) left.bitLength() + right.bitLength()) / Long.SIZE;
        long product = (long) Budget.extraCells(left) * Budget.extraCells(right);
        machine.spend(4 + (operator.isMultiplicative() ? 2 * words + product : words / 4));
        Object result = of(operator.apply(left, right, machine.budget(), at));
        if (result instanceof BigInteger wide) {
            machine.reserve(Memory.cellsOf(wide));
        }
        return result;
    }
}
