package grader.lang.pcf.machine;

import grader.lang.pcf.syntax.Term;

/** A rule that waits for the value of one of its premises. */
sealed interface Frame {
    /** The variable that the awaited value will be bound to at once, or {@link Environment#ANONYMOUS}. */
    default String variable(boolean rightToLeft) {
        if (this instanceof First first && first.term() instanceof Term.Let let) {
            return let.name();
        }
        if (this instanceof Call call && !rightToLeft && call.first() instanceof Value.Closure closure) {
            return closure.function.parameter();
        }
        return this instanceof Update update ? update.thunk().name : Environment.ANONYMOUS;
    }

    /** Waits for the first operand of a term, or for the effect of a sequence that has this index. */
    record First(Term term, Environment environment, int index) implements Frame {}

    /** Waits for the other operand of an arithmetic operation or of an assignment. */
    record Second(Term term, Value first) implements Frame {}

    /** Waits for the other half of an application by value. */
    record Call(Term.App term, Value first, Environment caller) implements Frame {}

    /** Waits for the value of a thunk, which started after so many uses of the world. */
    record Update(Thunk thunk, long worldUses) implements Frame {}
}
