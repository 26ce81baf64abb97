package grader.mips.isa;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The general registers, in the order of their numbers. */
public enum Register {
    ZERO,
    AT,
    V0,
    V1,
    A0,
    A1,
    A2,
    A3,
    T0,
    T1,
    T2,
    T3,
    T4,
    T5,
    T6,
    T7,
    S0,
    S1,
    S2,
    S3,
    S4,
    S5,
    S6,
    S7,
    T8,
    T9,
    K0,
    K1,
    GP,
    SP,
    FP,
    RA;

    private static final Register[] BY_NUMBER = values();
    private static final Map<String, Register> BY_SPELLING = new HashMap<>(Map.of("$s8", FP));

    static {
        for (Register register : BY_NUMBER) {
            BY_SPELLING.put(register.toString(), register);
            BY_SPELLING.put("$" + register.number(), register);
        }
    }

    /** Reads {@code $t0} or {@code $8}. SPIM also calls the frame pointer {@code $s8}. */
    public static Optional<Register> named(String spelling) {
        return Optional.ofNullable(BY_SPELLING.get(spelling));
    }

    public static Register numbered(int number) {
        return BY_NUMBER[number];
    }

    @SuppressWarnings("EnumOrdinal") // the architecture fixes the order
    public int number() {
        return ordinal();
    }

    @Override
    public String toString() {
        return "$" + name().toLowerCase(Locale.ROOT);
    }
}
