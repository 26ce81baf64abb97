package grader.mips.check;

/** Which calls must follow the convention. */
enum Scope {
    EVERY_CALL,

    /** Only those between the program and its grader. Its own helpers may agree on anything. */
    OUTSIDE_CALLS,
    /** The same, but a register that one of its own calls overwrites is lost too. */
    OWN_CALLS_CLOBBER
}
