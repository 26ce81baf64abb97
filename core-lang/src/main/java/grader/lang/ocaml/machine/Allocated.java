package grader.lang.ocaml.machine;

/** A value that may be large or hold others, and that a {@link Census} therefore counts only once. */
abstract sealed class Allocated extends Data permits Str, Block, Exn, Closure, Partial {
    static final Data[] NO_PARTS = {};

    /** The last census that counted it. */
    int mark;

    abstract Data[] parts();
}
