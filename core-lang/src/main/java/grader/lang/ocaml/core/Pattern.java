package grader.lang.ocaml.core;

import java.util.List;

/** A pattern. Both sides of an alternative bind the same {@link Variable}s. */
public sealed interface Pattern {
    Pattern ANY = new Any();

    /** The wildcard. */
    record Any() implements Pattern {}

    /** A variable. */
    record Bind(Variable variable) implements Pattern {}

    /** {@code pattern as variable}. */
    record Alias(Pattern pattern, Variable variable) implements Pattern {}

    /** A constant. */
    record Constant(Literal literal) implements Pattern {}

    /** The characters from {@code low} to {@code high}, both included. */
    record Range(int low, int high) implements Pattern {}

    /** A tuple, or a record with all its fields in the order of their declaration. */
    record Fields(List<Pattern> fields) implements Pattern {}

    /** A constructor with exactly as many arguments as its arity. It is never {@code ::}. */
    record Construct(Constructor constructor, List<Pattern> arguments) implements Pattern {}

    /** {@code p1 :: … :: pn :: tail}, with at least one element. */
    record ListOf(List<Pattern> elements, Pattern tail) implements Pattern {}

    /** An array of exactly this length. */
    record ArrayOf(List<Pattern> elements) implements Pattern {}

    /** The first alternative that matches. */
    record Or(List<Pattern> alternatives) implements Pattern {}
}
