package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Shape;

/** A declared type, compared by identity. */
public final class Declaration {
    Declaration() {}

    /** The name with its modules, as in {@code int}, {@code tree}, {@code Hashtbl.t} or {@code Env.t}. */
    public String name() {
        throw new UnsupportedOperationException();
    }

    /** Where it comes from: for a type that a functor made, as in {@code Map.Make.t}; otherwise the name. */
    public String origin() {
        throw new UnsupportedOperationException();
    }

    /** Whether the language or the library declared it, so that a student's own {@code list} is told apart. */
    public boolean isStandard() {
        throw new UnsupportedOperationException();
    }

    /** Whether programs cannot see inside it: {@code int}, {@code array}, or a type with private constructors. */
    public boolean isAbstract() {
        throw new UnsupportedOperationException();
    }

    /** The shape of its values, if it is a record. */
    public Shape shape() {
        throw new UnsupportedOperationException();
    }
}
