package grader.grading.ocaml.suite;

/** What one call is worth, from the best to the worst. The constructors of OCaml's {@code verdict} have these names. */
public enum Grade {
    PASS,
    HALF,
    UNSURE,
    FAIL
}
