package grader.lang.ocaml.typing;

import grader.lang.source.Budget;
import grader.lang.ocaml.core.Constructor;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The names that a text may use. A scope never changes, so threads may share it; elaborating gives a new one. A method
 * that reads a text throws a {@link Fault} (syntax, type or limit) or an {@link Unsupported}.
 */
public final class Scope {
    private Scope() {}

    /**
     * The scope before the library. It has the types {@code int char string bytes float bool unit exn array list option
     * lazy_t format4 format} and the constructors and exceptions that are constants of {@link Constructor}.
     *
     * @param real whether OCaml's own library has a name, asked only of names that are not found, which are then
     *     unsupported instead of wrong. It is given values, types, constructors and modules by their path without
     *     {@code Stdlib.}: {@code read_line}, {@code Seq}, {@code List.to_seq}, {@code Map.Make.to_seq}.
     */
    public static Scope initial(Predicate<String> real) {
        throw new UnsupportedOperationException();
    }

    /**
     * Elaborates the library's text, after which all of the scope is also the module {@code Stdlib}. It may do three
     * things that other texts may not:
     *
     * <ul>
     *   <li>declare {@code external name : type = "primitive"};
     *   <li>define a functor, written {@code module Make (Ord) = struct … end}, whose body is elaborated anew at each
     *       application, and checks its argument with annotations;
     *   <li>keep a value, constructor, field or module private by ending its name with two underscores. A type whose
     *       constructors or fields are private is abstract. Such a name is printed with {@code #} for its underscores.
     * </ul>
     *
     * <p>{@code a.(i)}, {@code s.[i]} and {@code -x} mean {@code Array.get} (or {@code set}), {@code String.get} and
     * {@code ~-} (or {@code ~-.}), which the library defines, as it does {@code ref}. {@code let rec} defines functions.
     */
    public Elaboration elaborateLibrary(String text, Budget budget) {
        throw new UnsupportedOperationException();
    }

    /** Elaborates a text of definitions and expressions, and throws at the first thing wrong. */
    public Elaboration elaborate(String text, Budget budget) {
        throw new UnsupportedOperationException();
    }

    /**
     * Elaborates a text, leaving out each top-level phrase that is wrong or unsupported. The values that such a phrase
     * would have defined are undefined after it, even if they were defined before. Only a limit is thrown.
     */
    public Elaboration elaborateEach(String text, Budget budget) {
        throw new UnsupportedOperationException();
    }

    /** The value of a name such as {@code f}, {@code +} or {@code List.map}. */
    public Optional<Value> value(String path) {
        throw new UnsupportedOperationException();
    }

    /** The constructor or exception of a name such as {@code Exit} or {@code Queue.Empty}. */
    public Optional<Constructor> constructor(String path) {
        throw new UnsupportedOperationException();
    }

    /** Reads a type. Its variables, named or {@code _}, are generic. */
    public Type type(String text) {
        throw new UnsupportedOperationException();
    }

    /**
     * Whether a value of type {@code actual} can be used at every instance of {@code wanted}: whether it is at least as
     * general. A weak variable of {@code actual} may become any one type.
     */
    public boolean admits(Type actual, Type wanted) {
        throw new UnsupportedOperationException();
    }

    /** The most general type that is an instance of both, if there is one. Their variables are taken to be distinct. */
    public Optional<Type> common(Type first, Type second) {
        throw new UnsupportedOperationException();
    }
}
