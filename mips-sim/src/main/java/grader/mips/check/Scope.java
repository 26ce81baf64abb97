package grader.mips.check;

/** Which calls must follow the convention. */
enum Scope {
    EVERY_CALL,

    /** Only those between the program and its grader. Its own helpers may agree on anything. */
    OUTSIDE_CALLS
}
