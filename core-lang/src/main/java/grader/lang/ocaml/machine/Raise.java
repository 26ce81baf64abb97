package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Constructor;

/** An OCaml exception that a primitive or a host function raises. Only the machine catches it. */
public final class Raise extends RuntimeException {
    private final Data exception;

    public Raise(Data exception) {
        super(null, null, false, false);
        this.exception = exception;
    }

    static Raise of(Constructor constructor) {
        return new Raise(new Exn(constructor));
    }

    static Raise invalidArgument(String message) {
        return new Raise(new Exn(Constructor.INVALID_ARGUMENT, Str.from(message)));
    }

    static Raise failure(String message) {
        return new Raise(new Exn(Constructor.FAILURE, Str.from(message)));
    }

    Data exception() {
        return exception;
    }
}
