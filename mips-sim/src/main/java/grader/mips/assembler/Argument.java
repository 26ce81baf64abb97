package grader.mips.assembler;

import org.jspecify.annotations.Nullable;

/**
 * An operand as it was written.
 *
 * @param at its first token
 * @param register the register itself, or the base of an address
 * @param label whose address is added to {@code number}
 * @param real the value of a real number
 */
record Argument(Kind kind, Token at, int register, @Nullable Token label, int number, double real) {
    enum Kind {
        REGISTER,
        FLOAT_REGISTER,
        /** A number, a label, or their sum. */
        VALUE,
        /** A value and a base register, such as {@code 4($sp)}. */
        BASED,
        REAL
    }

    static Argument value(Token at, @Nullable Token label, int number) {
        return new Argument(Kind.VALUE, at, 0, label, number, number);
    }

    Argument plus(int offset) {
        return new Argument(kind, at, register, label, number + offset, real);
    }

    Argument basedOn(int base) {
        return new Argument(Kind.BASED, at, base, label, number, real);
    }

    boolean isRegister() {
        return kind == Kind.REGISTER;
    }

    /** The number, which must lie in a range. */
    int within(int least, int most) {
        if (label != null) {
            throw OperandMistakes.notConstant(label);
        }
        if (number < least || number > most) {
            throw OperandMistakes.outOfRange(at, number, least, most);
        }
        return number;
    }

    int constant() {
        return within(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
}
