package grader.lang.ocaml.machine;

/** A compiled pattern. */
@FunctionalInterface
interface Sieve {
    /** Tests a value, and stores the parts that the pattern names in {@code locals}. */
    boolean passes(Data value, Data[] locals);
}
