package grader.lang.ocaml.syntax;

import grader.lang.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A definition, or an expression at the top level. */
public sealed interface Phrase {
    Position at();

    /** An expression. */
    record Evaluate(Term term, Position at) implements Phrase {}

    /** {@code let … and …}. */
    record Let(boolean recursive, List<Binding> bindings, Position at) implements Phrase {}

    /** {@code pattern = bound}; {@code universals} are the variables before the dot of {@code f : 'a. …}. */
    record Binding(PatternTerm pattern, List<String> universals, Term bound) {}

    /** {@code type … and …}. */
    record Types(boolean recursive, List<TypeDefinition> definitions, Position at) implements Phrase {}

    /** One type. It has at most one of an abbreviation, constructors and fields. */
    record TypeDefinition(
            String name,
            List<String> parameters,
            @Nullable TypeTerm abbreviation,
            List<Variant> variants,
            List<Field> fields,
            Position at) {}

    /** A constructor, with arguments or with an inline record. */
    record Variant(String name, List<TypeTerm> arguments, List<Field> fields, Position at) {}

    /** A field of a record type. */
    record Field(String name, boolean mutable, TypeTerm type, Position at) {}

    /** {@code exception E of …}. */
    record NewException(Variant variant, Position at) implements Phrase {}

    /** {@code exception E = F}. */
    record ExceptionAlias(String name, Name original, Position at) implements Phrase {}

    /** {@code external name : type = "primitive"}. */
    record External(String name, TypeTerm type, String primitive, Position at) implements Phrase {}

    /** {@code module Name = module}. */
    record NewModule(String name, ModuleTerm module, Position at) implements Phrase {}

    /** {@code open module}, or {@code include module} when it is exported too. */
    record Open(ModuleTerm module, boolean exported, Position at) implements Phrase {}
}
