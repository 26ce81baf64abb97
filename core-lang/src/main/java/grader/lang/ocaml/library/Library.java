package grader.lang.ocaml.library;

import grader.lang.ocaml.typing.Scope;
import grader.lang.ocaml.machine.SharedValues;

/** The library's scope and values. */
public final class Library {
    public static final SharedValues VALUES = new SharedValues();

    private Library() {}

    public static Scope whole() {
        return Scope.initial(name -> false);
    }
}
