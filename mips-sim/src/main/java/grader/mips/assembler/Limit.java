package grader.mips.assembler;

/** What bounds the time and memory of assembling. Passing a limit ends the assembly at once. */
enum Limit {
    /** Characters of one unit. */
    SOURCE(1_000_000),
    /** Machine instructions of all units. */
    INSTRUCTIONS(250_000),
    /** Bytes of static data of all units. */
    DATA(32 << 20),
    /** Macros that use macros. */
    MACRO_DEPTH(64),
    /** Names of {@code .eqv} that stand for others. */
    EQV_DEPTH(64),
    /** Tokens that the macros and {@code .eqv} of one unit produce. */
    EXPANSION(500_000),
    /** Parentheses and signs around a number. */
    NESTING(64);

    private final int most;

    Limit(int most) {
        this.most = most;
    }

    int most() {
        return most;
    }

    void check(long amount, Token at) {
        if (amount > most) {
            throw Mistakes.beyond(this, at);
        }
    }
}
