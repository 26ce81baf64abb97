package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Constructor;
import java.util.List;
import java.util.Map;

/**
 * A type. Those that this package hands out never change, and may be shared by threads. {@code toString} prints one as
 * OCaml does, on one line.
 */
public sealed interface Type {
    /** This type with the abbreviations at its head unfolded. */
    default Type expanded() {
        throw new UnsupportedOperationException();
    }

    /** This type with variables replaced; for instance, to use a polymorphic function on integers. */
    default Type substitute(Map<Var, Type> replacements) {
        throw new UnsupportedOperationException();
    }

    /** The variables, from left to right. */
    default List<Var> variables() {
        throw new UnsupportedOperationException();
    }

    /** A type variable, compared by identity. */
    final class Var implements Type {
        Var() {}

        /** Whether it stands for any type, and not for one that is not yet known ({@code '_weak1}). */
        public boolean isGeneric() {
            throw new UnsupportedOperationException();
        }
    }

    /**
     * A function type.
     *
     * @param label empty, {@code ~name} or {@code ?name}; an optional parameter's type is an option
     */
    record Arrow(String label, Type parameter, Type result) implements Type {}

    /** A product of at least two types. */
    record Tuple(List<Type> components) implements Type {}

    /** A declared type applied to its arguments, such as {@code int}, {@code 'a list} or {@code (int, t) Hashtbl.t}. */
    record Named(Declaration declaration, List<Type> arguments) implements Type {
        /** The constructors, with the arguments substituted; none unless it is a variant, as lists and booleans are. */
        public List<Variant> variants() {
            throw new UnsupportedOperationException();
        }

        /** The fields, with the arguments substituted; none unless it is a record, as a reference is. */
        public List<Field> fields() {
            throw new UnsupportedOperationException();
        }
    }

    /** A constructor and the types of its arguments. An inline record is one argument of a record type. */
    record Variant(Constructor constructor, List<Type> arguments) {}

    /** A field of a record. */
    record Field(String name, boolean mutable, Type type) {}
}
