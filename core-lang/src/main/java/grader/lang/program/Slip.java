package grader.lang.program;

import grader.lang.source.Text;

/**
 * A wrong step that a marker can explain, and follow through from.
 *
 * @param reductions how many redexes the student reduced in it
 */
public record Slip(Kind kind, Text explanation, int reductions) {
    /** The mistakes that have a name. */
    public enum Kind {
        ARGUMENT_FIRST,
        WRONG_REDEX,
        CAPTURE,
        SUBSTITUTION,
        WRONG_BRANCH,
        ARITHMETIC,
        MISCOPIED
    }
}
