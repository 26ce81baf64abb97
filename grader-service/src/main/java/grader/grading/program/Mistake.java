package grader.grading.program;

import grader.lang.source.Fault;

/** Why a routine loses marks. */
enum Mistake {
    ILL_TYPED,
    WRONG_RESULT,
    WRONG_EFFECT,
    WRONG_OUTPUT,
    RUNTIME_ERROR,
    LIMIT_EXCEEDED,
    NOT_IN_PLACE,
    STACK_GROWS;

    static Mistake of(Fault fault) {
        return switch (fault.kind()) {
            case SYNTAX, TYPE -> ILL_TYPED;
            case RUNTIME -> RUNTIME_ERROR;
            case LIMIT -> LIMIT_EXCEEDED;
        };
    }
}
