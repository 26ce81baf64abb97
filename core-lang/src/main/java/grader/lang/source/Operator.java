package grader.lang.source;

import java.math.BigInteger;
import java.util.Optional;

/** The four operations on unbounded integers. Division truncates toward zero. */
public enum Operator {
    ADD("+"),
    SUB("-"),
    MUL("*"),
    DIV("/");

    private static final Text DIVISION_BY_ZERO = new Text("division by zero", "division par zéro");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public static Optional<Operator> ofSymbol(String symbol) {
        for (Operator operator : values()) {
            if (operator.symbol.equals(symbol)) {
                return Optional.of(operator);
            }
        }
        return Optional.empty();
    }

    public String symbol() {
        return symbol;
    }

    public boolean isMultiplicative() {
        return this == MUL || this == DIV;
    }

    /** Computes, and charges the budget for large operands before the work is done. */
    public BigInteger apply(BigInteger left, BigInteger right, Budget budget, Position at) {
        if (this == DIV && right.signum() == 0) {
            throw new Fault(Fault.Kind.RUNTIME, at, DIVISION_BY_ZERO);
        }
        long leftSize = Budget.extraCells(left);
        long rightSize = Budget.extraCells(right);
        budget.spend(leftSize + rightSize + (isMultiplicative() ? leftSize * rightSize : 0), at);
        BigInteger result = switch (this) {
            case ADD -> left.add(right);
            case SUB -> left.subtract(right);
            case MUL -> left.multiply(right);
            case DIV -> left.divide(right);
        };
        return budget.checkInteger(result, at);
    }
}
