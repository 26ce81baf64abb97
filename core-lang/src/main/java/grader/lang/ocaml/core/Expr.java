package grader.lang.ocaml.core;

import grader.lang.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A well-typed expression. Lists of children may be long; the height of the tree is within a small multiple of {@code
 * Limits.NESTING}. Children are listed as written, and OCaml evaluates arguments, components and elements last first.
 * Booleans and {@code ()} are constructors; {@code &&} and {@code ||} applied to two arguments are an {@link If}.
 */
public sealed interface Expr {
    Position at();

    /** A constant. */
    record Constant(Literal literal, Position at) implements Expr {}

    /** A string constant used as a format. */
    record FormatString(Format format, Position at) implements Expr {}

    /** A local variable, or one that an earlier {@link Item} bound. */
    record Var(Variable variable, Position at) implements Expr {}

    /**
     * A use of a name declared {@code external}. Declare {@code &&} as {@code "%sequand"} and {@code ||} as {@code
     * "%sequor"}, which makes them lazy.
     *
     * @param arity the number of arrows written in its type
     */
    record External(String name, int arity, Position at) implements Expr {}

    /**
     * A curried function of at least one parameter. A labelled parameter is positional here, and an optional one
     * receives an option.
     *
     * @param library whether it was written in the library's text, which its positions then refer to
     */
    record Function(List<Variable> parameters, Expr body, boolean library, Position at) implements Expr {}

    /** An application to at least one argument, and maybe to fewer or more than the function has parameters. */
    record Apply(Expr function, List<Expr> arguments, Position at) implements Expr {}

    /** {@code let pattern = bound in body}; it raises {@code Match_failure} when the pattern does not match. */
    record Let(Pattern pattern, Expr bound, Expr body, Position at) implements Expr {}

    /** {@code let rec … and … in body}. */
    record LetRec(List<Recursive> functions, Expr body, Position at) implements Expr {}

    /** One function of a {@code let rec}. */
    record Recursive(Variable variable, Function function) {}

    /** {@code let exception E in body}. */
    record LetException(Constructor exception, Expr body, Position at) implements Expr {}

    /** {@code match}; the {@code handlers} are its {@code exception} cases, and catch what the subject raises. */
    record Match(Expr subject, List<Case> cases, List<Case> handlers, Position at) implements Expr {}

    /** {@code try body with handlers}. */
    record Try(Expr body, List<Case> handlers, Position at) implements Expr {}

    /** {@code pattern when guard -> body}. */
    record Case(Pattern pattern, @Nullable Expr guard, Expr body) {}

    /** A conditional. */
    record If(Expr condition, Expr then, Expr otherwise, Position at) implements Expr {}

    /** At least two steps, first to last. */
    record Sequence(List<Expr> steps, Position at) implements Expr {}

    /** A {@code while} loop. */
    record While(Expr condition, Expr body, Position at) implements Expr {}

    /** A {@code for} loop; {@code from} is evaluated first. */
    record For(Variable index, Expr from, Expr to, boolean upward, Expr body, Position at) implements Expr {}

    /** A tuple. */
    record Tuple(List<Expr> components, Position at) implements Expr {}

    /** A constructor with exactly as many arguments as its arity. It is never {@code ::}. */
    record Construct(Constructor constructor, List<Expr> arguments, Position at) implements Expr {}

    /** {@code e1 :: … :: en :: tail}, with at least one element. */
    record ListOf(List<Expr> elements, Expr tail, Position at) implements Expr {}

    /** An array literal. */
    record ArrayOf(List<Expr> elements, Position at) implements Expr {}

    /** A record with all its fields in the order of their declaration; {@code with} is spelt out. */
    record RecordOf(Shape shape, List<Expr> fields, Position at) implements Expr {}

    /** {@code target.field}. */
    record GetField(Expr target, int index, Position at) implements Expr {}

    /** {@code target.field <- value}; the value is evaluated first. */
    record SetField(Expr target, int index, Expr value, Position at) implements Expr {}

    /** {@code assert condition}. */
    record Assert(Expr condition, Position at) implements Expr {}

    /** {@code lazy body}. */
    record Lazy(Expr body, Position at) implements Expr {}
}
