package grader.lang.pcf.syntax;

import java.util.Locale;

/** The variants of the rules that the course discusses. */
public enum Option {
    /** The left of {@code ;} must give {@code ()}. */
    UNIT_SEQUENCE,
    /** An assignment gives the value assigned, as in C. */
    ASSIGNMENT_VALUE,
    /** {@code &x} is the reference that x is bound to. */
    ADDRESS_OF,
    /** A function's body runs in the environment of its caller. */
    DYNAMIC_BINDING,
    /** By name or by need, {@code Ref t} stores t unevaluated. */
    DELAYED_REF,
    /** Subtraction stops at zero. */
    NATURAL_SUBTRACTION,
    /** Operands are evaluated from the right. */
    RIGHT_TO_LEFT;

    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
