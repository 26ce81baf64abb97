package grader.lang.program;

import grader.lang.source.Text;

/** A wrong step that a marker can explain, and follow through from. */
public record Slip(Kind kind, Text explanation) {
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
