package grader.mips.isa;

/** A field of an instruction word. Those named {@code TO_} are written; a {@code PAIR} holds a double. */
public enum Operand {
    RS(Kind.GENERAL, 21, 5),
    RT(Kind.GENERAL, 16, 5),
    BASE(Kind.GENERAL, 21, 5),
    TO_RT(Kind.GENERAL, 16, 5),
    TO_RD(Kind.GENERAL, 11, 5),
    /** The architecture repeats the destination of {@code clz} and {@code clo} in the field rt. */
    TO_RD_AND_RT(Kind.GENERAL, 11, 5),
    FS(Kind.SINGLE, 11, 5),
    FT(Kind.SINGLE, 16, 5),
    TO_FS(Kind.SINGLE, 11, 5),
    TO_FT(Kind.SINGLE, 16, 5),
    TO_FD(Kind.SINGLE, 6, 5),
    FS_PAIR(Kind.PAIR, 11, 5),
    FT_PAIR(Kind.PAIR, 16, 5),
    TO_FT_PAIR(Kind.PAIR, 16, 5),
    TO_FD_PAIR(Kind.PAIR, 6, 5),
    SHIFT(Kind.UNSIGNED, 6, 5),
    UNSIGNED(Kind.UNSIGNED, 0, 16),
    SIGNED(Kind.SIGNED, 0, 16),
    OFFSET(Kind.SIGNED, 0, 16),
    /** In words, from the next instruction. */
    DISTANCE(Kind.SIGNED, 0, 16),
    /** An address in words. */
    TARGET(Kind.UNSIGNED, 0, 26),
    CODE(Kind.UNSIGNED, 6, 20),
    TESTED_FLAG(Kind.UNSIGNED, 18, 3),
    SET_FLAG(Kind.UNSIGNED, 8, 3),
    /** The number of a {@link Condition}, which is written in the mnemonic. */
    CONDITION(Kind.UNSIGNED, 0, 4);

    /** What a field holds. */
    public enum Kind {
        GENERAL,
        SINGLE,
        PAIR,
        SIGNED,
        UNSIGNED
    }

    private final Kind kind;
    private final int shift;
    private final int width;

    Operand(Kind kind, int shift, int width) {
        this.kind = kind;
        this.shift = shift;
        this.width = width;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isWritten() {
        return name().startsWith("TO_");
    }

    public int least() {
        return kind == Kind.SIGNED ? -(1 << (width - 1)) : 0;
    }

    public int most() {
        return least() + (1 << width) - 1;
    }

    public boolean fits(long value) {
        return value >= least() && value <= most() && (kind != Kind.PAIR || value % 2 == 0);
    }

    int mask() {
        return encode(-1);
    }

    int encode(int value) {
        int field = (value & ((1 << width) - 1)) << shift;
        return this == TO_RD_AND_RT ? field | RT.encode(value) : field;
    }

    int decode(int word) {
        int aligned = word << (Integer.SIZE - shift - width);
        return kind == Kind.SIGNED ? aligned >> (Integer.SIZE - width) : aligned >>> (Integer.SIZE - width);
    }
}
