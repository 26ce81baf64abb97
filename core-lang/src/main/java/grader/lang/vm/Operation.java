package grader.lang.vm;

import grader.lang.program.Datum;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Operator;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.math.BigInteger;

/** The operations on two integers, which expressions and machines share. */
public enum Operation {
    ADD("+", Opcode.ADD),
    SUB("-", Opcode.SUB),
    MUL("*", Opcode.MUL),
    DIV("/", Opcode.DIV),
    LESS("<", Opcode.CMPLT),
    AT_MOST("<=", Opcode.CMPLE),
    GREATER(">", Opcode.CMPGT),
    AT_LEAST(">=", Opcode.CMPGE),
    EQUAL("=", Opcode.CMPEQ);

    /** Making a number takes several times as long as moving one. */
    private static final int ARITHMETIC_STEPS = 4;

    private static final Datum TRUE = new Datum.Bool(true);
    private static final Datum FALSE = new Datum.Bool(false);
    private static final Text NOT_AN_INTEGER =
            new Text("`{0}` needs integers, and is given `{1}`", "`{0}` attend des entiers, et reçoit `{1}`");

    private final String symbol;
    private final Opcode opcode;

    Operation(String symbol, Opcode opcode) {
        this.symbol = symbol;
        this.opcode = opcode;
    }

    public String symbol() {
        return symbol;
    }

    public Opcode opcode() {
        return opcode;
    }

    public boolean isComparison() {
        return compareTo(LESS) >= 0;
    }

    /** Throws a {@link Fault} unless both operands are integers. */
    public Datum apply(Datum left, Datum right, Budget budget, Position at) {
        BigInteger first = integer(left, at);
        BigInteger second = integer(right, at);
        budget.spend(isComparison() ? 1 + Budget.extraCells(first) : ARITHMETIC_STEPS, at);
        return switch (this) {
            case ADD -> new Datum.Int(Operator.ADD.apply(first, second, budget, at));
            case SUB -> new Datum.Int(Operator.SUB.apply(first, second, budget, at));
            case MUL -> new Datum.Int(Operator.MUL.apply(first, second, budget, at));
            case DIV -> new Datum.Int(Operator.DIV.apply(first, second, budget, at));
            case LESS -> truth(first.compareTo(second) < 0);
            case AT_MOST -> truth(first.compareTo(second) <= 0);
            case GREATER -> truth(first.compareTo(second) > 0);
            case AT_LEAST -> truth(first.compareTo(second) >= 0);
            case EQUAL -> truth(first.equals(second));
        };
    }

    private static Datum truth(boolean holds) {
        return holds ? TRUE : FALSE;
    }

    private BigInteger integer(Datum operand, Position at) {
        if (operand instanceof Datum.Int number) {
            return number.value();
        }
        throw new Fault(Fault.Kind.RUNTIME, at, NOT_AN_INTEGER.with(symbol, Excerpt.of(operand.show())));
    }
}
