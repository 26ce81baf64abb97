package grader.mips.isa;

import java.util.Locale;

/** The sixteen floating-point comparisons, in the order of their numbers. Three bits say which outcomes are true. */
public enum Condition {
    F,
    UN,
    EQ,
    UEQ,
    OLT,
    ULT,
    OLE,
    ULE,
    SF,
    NGLE,
    SEQ,
    NGL,
    LT,
    NGE,
    LE,
    NGT;

    private static final int UNORDERED = 1;
    private static final int EQUAL = 2;
    private static final int LESS = 4;

    @SuppressWarnings("EnumOrdinal") // the architecture fixes the order
    static Condition numbered(int number) {
        return values()[number];
    }

    public static boolean holds(int number, double left, double right) {
        if (Double.isNaN(left) || Double.isNaN(right)) {
            return (number & UNORDERED) != 0;
        }
        return ((number & EQUAL) != 0 && left == right) || ((number & LESS) != 0 && left < right);
    }

    @SuppressWarnings("EnumOrdinal") // the architecture fixes the order
    public int number() {
        return ordinal();
    }

    /** The mnemonic of {@code c.cond.s} or {@code c.cond.d} with this condition. */
    public String mnemonicOf(Opcode comparison) {
        return comparison.mnemonic().replace("cond", name().toLowerCase(Locale.ROOT));
    }
}
