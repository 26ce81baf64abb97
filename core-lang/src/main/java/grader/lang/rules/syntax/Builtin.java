package grader.lang.rules.syntax;

/** What rules can use without defining it. The comments give the arguments. */
public enum Builtin {
    /** Table, key, value. */
    EXTEND,
    /** Table, key. */
    LOOK_UP,
    /** Term, then each name and its replacement. */
    SUBSTITUTE,
    /** Integer, operator, integer. */
    COMPUTE,
    /** Integer, relation, integer. */
    COMPARE,
    /** The same, when the relation does not hold. */
    COMPARE_NOT,
    /** Two terms. */
    EQUAL,
    /** Two terms. */
    DIFFERENT,
    /** A term, then those that it may be. */
    AMONG,
    /** Key, table. */
    IN_DOMAIN,
    /** Key, table. A key that is not known yet becomes a fresh one. */
    NOT_IN_DOMAIN;

    /** Whether it stands for a term, and not for a condition. */
    public boolean isFunction() {
        return this == EXTEND || this == LOOK_UP || this == SUBSTITUTE || this == COMPUTE;
    }
}
