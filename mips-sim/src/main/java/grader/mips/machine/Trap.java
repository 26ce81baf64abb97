package grader.mips.machine;

import grader.mips.image.Message;

/** Why a program was stopped. The machine is left as it was before the instruction at its {@code pc}. */
public final class Trap extends RuntimeException {
    /** What happened. */
    public enum Kind {
        OVERFLOW,
        UNALIGNED,
        BAD_ADDRESS,
        BAD_JUMP,
        BREAK,
        BAD_SYSCALL,
        STEP_LIMIT,
        CYCLE_LIMIT,
        MEMORY_LIMIT,
        STACK_LIMIT,
        OUTPUT_LIMIT;

        public boolean isLimit() {
            return name().endsWith("_LIMIT");
        }
    }

    private final Kind kind;
    private final Message reason;

    Trap(Kind kind, Message reason) {
        super(reason.en(), null, false, false);
        this.kind = kind;
        this.reason = reason;
    }

    public Kind kind() {
        return kind;
    }

    /** A clause with no capital and no full stop. */
    public Message reason() {
        return reason;
    }
}
