package grader.lang.program;

/** When an argument is evaluated. */
public enum Strategy {
    /** Once, before the call. */
    VALUE,
    /** At each use. */
    NAME,
    /** Once, at its first use. */
    NEED
}
