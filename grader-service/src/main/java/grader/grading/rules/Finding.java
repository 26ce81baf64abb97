package grader.grading.rules;

/** What came of trying a construct's rules. */
sealed interface Finding {
    /** They derive what the reference does, on every goal. */
    record Agreed() implements Finding {}

    /** They derive something that the reference does not. */
    record Excess(Probe probe, Outcome.Derived derived) implements Finding {}

    /** They do not derive something that the reference does. */
    record Lack(Probe probe, Outcome.Derived missing, Outcome found) implements Finding {}

    /** The search for this goal did not end, and no other goal refutes them. */
    record Undecided(Probe probe) implements Finding {}

    default boolean refutes() {
        return this instanceof Excess || this instanceof Lack;
    }
}
