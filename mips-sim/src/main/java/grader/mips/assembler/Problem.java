package grader.mips.assembler;

import grader.mips.image.Message;

/**
 * One thing that is wrong with a source text.
 *
 * @param reason a clause with no capital and no full stop, which includes the likely fix
 */
public record Problem(Kind kind, String unit, int line, int column, Message reason) {
    /** Whether the text is wrong, or only too large. */
    public enum Kind {
        SYNTAX,
        LIMIT
    }
}
