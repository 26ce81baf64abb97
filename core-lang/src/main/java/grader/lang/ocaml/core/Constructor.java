package grader.lang.ocaml.core;

/** A constructor of a variant type, or an exception. Each declaration makes one, and they are compared by identity. */
public final class Constructor {
    private static final int EXCEPTION = -1;

    public static final Constructor UNIT = new Constructor("()", 0, 0);
    public static final Constructor FALSE = new Constructor("false", 0, 0);
    public static final Constructor TRUE = new Constructor("true", 1, 0);
    public static final Constructor NIL = new Constructor("[]", 0, 0);
    public static final Constructor CONS = new Constructor("::", 0, 2);
    public static final Constructor NONE = new Constructor("None", 0, 0);
    public static final Constructor SOME = new Constructor("Some", 0, 1);

    /** Its one argument is a triple: file, line and column. */
    public static final Constructor MATCH_FAILURE = exception("Match_failure", 1);

    /** Its one argument is a triple: file, line and column. */
    public static final Constructor ASSERT_FAILURE = exception("Assert_failure", 1);

    public static final Constructor INVALID_ARGUMENT = exception("Invalid_argument", 1);
    public static final Constructor FAILURE = exception("Failure", 1);
    public static final Constructor SYS_ERROR = exception("Sys_error", 1);
    public static final Constructor NOT_FOUND = exception("Not_found", 0);
    public static final Constructor DIVISION_BY_ZERO = exception("Division_by_zero", 0);
    public static final Constructor END_OF_FILE = exception("End_of_file", 0);
    public static final Constructor STACK_OVERFLOW = exception("Stack_overflow", 0);
    public static final Constructor OUT_OF_MEMORY = exception("Out_of_memory", 0);

    private final String name;
    private final int tag;
    private final int arity;

    public Constructor(String name, int tag, int arity) {
        this.name = name;
        this.tag = tag;
        this.arity = arity;
    }

    public static Constructor exception(String name, int arity) {
        return new Constructor(name, EXCEPTION, arity);
    }

    /** The name; that of an exception declared in a module has the module's path, as in {@code Queue.Empty}. */
    public String name() {
        return name;
    }

    /** As in OCaml, constructors with and without arguments are numbered apart, from 0. An exception has -1. */
    public int tag() {
        return tag;
    }

    /** {@code C of a * b} has 2; {@code C of (a * b)} and an inline record have 1. */
    public int arity() {
        return arity;
    }

    public boolean isException() {
        return tag == EXCEPTION;
    }

    @Override
    public String toString() {
        return name;
    }
}
