package grader.lang.sign;

import grader.lang.source.Operator;
import java.math.BigInteger;

/** A set of integers, in the flat lattice from {@code Bot} to {@code Top}. Operators give the best sound sign. */
public enum Sign {
    BOT("Bot"),
    NEG("Neg"),
    ZERO("Zero"),
    POS("Pos"),
    TOP("Top");

    private final String spelling;

    Sign(String spelling) {
        this.spelling = spelling;
    }

    public static Sign of(BigInteger value) {
        return switch (value.signum()) {
            case -1 -> NEG;
            case 0 -> ZERO;
            default -> POS;
        };
    }

    /** The lattice's order: whether each integer of this sign has the other sign too. */
    public boolean isWithin(Sign other) {
        return this == other || this == BOT || other == TOP;
    }

    public boolean contains(BigInteger value) {
        return of(value).isWithin(this);
    }

    Sign join(Sign other) {
        if (isWithin(other)) {
            return other;
        }
        return other.isWithin(this) ? this : TOP;
    }

    Sign negate() {
        return switch (this) {
            case NEG -> POS;
            case POS -> NEG;
            case BOT, ZERO, TOP -> this;
        };
    }

    /** The least sign that holds every result of the operator on integers of the given signs. */
    public static Sign apply(Operator operator, Sign left, Sign right) {
        if (left == BOT || right == BOT) {
            return BOT;
        }
        return switch (operator) {
            case ADD -> add(left, right);
            case SUB -> add(left, right.negate());
            case MUL -> multiply(left, right);
            case DIV -> divide(left, right);
        };
    }

    private static Sign add(Sign left, Sign right) {
        if (left == ZERO) {
            return right;
        }
        return right == ZERO ? left : left.join(right);
    }

    private static Sign multiply(Sign left, Sign right) {
        if (left == ZERO || right == ZERO) {
            return ZERO;
        }
        if (left == TOP || right == TOP) {
            return TOP;
        }
        return left == right ? POS : NEG;
    }

    private static Sign divide(Sign left, Sign right) {
        if (right == ZERO) {
            return BOT;
        }
        // Division truncates, so even Pos / Pos holds both 1 / 2 = 0 and 1 / 1 = 1.
        return left == ZERO ? ZERO : TOP;
    }

    /** The name that the course gives it. */
    @Override
    public String toString() {
        return spelling;
    }
}
