package grader.mips.assembler;

import grader.mips.image.Message;

/** Abandons the statement in which a problem was found. */
final class Mistake extends RuntimeException {
    private final Problem.Kind kind;
    private final Token at;
    private final Message reason;

    Mistake(Problem.Kind kind, Token at, Message reason) {
        super(reason.en(), null, false, false);
        this.kind = kind;
        this.at = at;
        this.reason = reason;
    }

    Problem in(String unit) {
        return new Problem(kind, unit, at.line(), at.column(), reason);
    }
}
