package grader.mips.check;

import grader.mips.image.Message;
import grader.mips.image.Origin;
import java.util.Optional;

/**
 * Something that a program does and should not, whether or not it went wrong this time.
 *
 * @param origin the statement that does it
 * @param cause the earlier statement that makes it wrong, which the reason names too
 * @param reason a clause with no capital and no full stop
 */
public record Finding(Kind kind, Origin origin, Optional<Origin> cause, Message reason) {
    /** The rule that is broken. */
    public enum Kind {
        SAVED_REGISTER,
        STACK_POINTER,
        WRONG_RETURN,
        CLOBBERED_REGISTER,
        BELOW_STACK,
        UNSET_REGISTER,
        UNSET_MEMORY,
        /** Harmless in SPIM and MARS, where {@code sbrk} gives zeros. */
        UNWRITTEN_HEAP,
        OUTSIDE_BLOCK,
        CALLER_FRAME
    }
}
