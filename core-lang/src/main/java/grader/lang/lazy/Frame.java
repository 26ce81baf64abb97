package grader.lang.lazy;

/** What the {@link Machine} does with the value that it is computing. */
sealed interface Frame {
    /** Goes on with {@code code}, whose first operand the value is. */
    record Continue(Code code, Environment environment) implements Frame {}

    /** Finishes {@code code}, which holds its first operand already. */
    record Finish(Code code, Value first) implements Frame {}

    /** Keeps the value in its thunk. */
    record Update(Thunk thunk) implements Frame {}
}
