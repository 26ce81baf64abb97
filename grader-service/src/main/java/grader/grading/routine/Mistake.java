package grader.grading.routine;

import grader.mips.check.Finding;

/** Why a routine fails a scenario. */
enum Mistake {
    WRONG_RESULT,
    NOT_A_NEW_BLOCK,
    WRONG_HEAP,
    WRONG_ARGUMENT,
    WRONG_CALLS,
    WRONG_OUTPUT,
    EXITS,
    RUNTIME_ERROR,
    LIMIT_EXCEEDED,
    WRONG_RETURN,
    SAVED_REGISTER,
    STACK_POINTER,
    CLOBBERED_REGISTER,
    BELOW_STACK,
    UNINITIALISED,
    OUTSIDE_BLOCK,
    CALLER_FRAME,
    WRONG_PROGRAM;

    static Mistake of(Finding.Kind kind) {
        return switch (kind) {
            case SAVED_REGISTER -> SAVED_REGISTER;
            case STACK_POINTER -> STACK_POINTER;
            case WRONG_RETURN -> WRONG_RETURN;
            case CLOBBERED_REGISTER -> CLOBBERED_REGISTER;
            case BELOW_STACK -> BELOW_STACK;
            case UNSET_REGISTER, UNSET_MEMORY, UNWRITTEN_HEAP -> UNINITIALISED;
            case OUTSIDE_BLOCK -> OUTSIDE_BLOCK;
            case CALLER_FRAME -> CALLER_FRAME;
        };
    }

    /** Whether a routine that makes it may still work, depending on the code around it. */
    boolean mayGoUnnoticed() {
        return switch (this) {
            case SAVED_REGISTER, CLOBBERED_REGISTER, BELOW_STACK, UNINITIALISED, OUTSIDE_BLOCK, CALLER_FRAME -> true;
            default -> false;
        };
    }

    /** Whether it is about what the routine computes, where a scenario's hint helps, and not about the convention. */
    boolean isAboutTheTask() {
        return switch (this) {
            case WRONG_RESULT, WRONG_HEAP, WRONG_CALLS, RUNTIME_ERROR -> true;
            default -> false;
        };
    }
}
