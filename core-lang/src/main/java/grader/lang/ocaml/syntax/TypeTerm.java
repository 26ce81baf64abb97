package grader.lang.ocaml.syntax;

import grader.lang.source.Position;
import java.util.List;

/** A type as it is written. */
public sealed interface TypeTerm {
    Position at();

    /** {@code 'name}, without its quote. */
    record Var(String name, Position at) implements TypeTerm {}

    /** {@code _}. */
    record Any(Position at) implements TypeTerm {}

    /** A function type; the label is empty, {@code ~name} or {@code ?name}. */
    record Arrow(String label, TypeTerm parameter, TypeTerm result, Position at) implements TypeTerm {}

    /** A product. */
    record Tuple(List<TypeTerm> components, Position at) implements TypeTerm {}

    /** A type constructor and its arguments. */
    record Named(Name name, List<TypeTerm> arguments, Position at) implements TypeTerm {}
}
