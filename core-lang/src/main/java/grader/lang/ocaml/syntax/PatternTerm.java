package grader.lang.ocaml.syntax;

import grader.lang.ocaml.core.Literal;
import grader.lang.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern as it is written. */
public sealed interface PatternTerm {
    Position at();

    /** {@code _}. */
    record Any(Position at) implements PatternTerm {}

    /** A variable. */
    record Var(String name, Position at) implements PatternTerm {}

    /** {@code pattern as name}. */
    record Alias(PatternTerm pattern, String name, Position at) implements PatternTerm {}

    /** A constant. */
    record Constant(Literal literal, Position at) implements PatternTerm {}

    /** {@code 'a' .. 'z'}. */
    record Range(int low, int high, Position at) implements PatternTerm {}

    /** A tuple. */
    record Tuple(List<PatternTerm> components, Position at) implements PatternTerm {}

    /** A constructor. */
    record Construct(Name name, @Nullable PatternTerm argument, Position at) implements PatternTerm {}

    /** {@code p1 :: … :: tail}, or a list in brackets, which has no tail. */
    record ListOf(List<PatternTerm> elements, @Nullable PatternTerm tail, Position at) implements PatternTerm {}

    /** An array. */
    record ArrayOf(List<PatternTerm> elements, Position at) implements PatternTerm {}

    /** A record; the two lists go together. */
    record RecordOf(List<Name> labels, List<PatternTerm> fields, Position at) implements PatternTerm {}

    /** Alternatives. */
    record Or(List<PatternTerm> alternatives, Position at) implements PatternTerm {}

    /** {@code (pattern : type)}. */
    record Typed(PatternTerm pattern, TypeTerm type, Position at) implements PatternTerm {}

    /** {@code exception pattern}. */
    record Raised(PatternTerm pattern, Position at) implements PatternTerm {}
}
