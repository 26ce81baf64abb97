package grader.lang.ocaml.syntax;

import grader.lang.ocaml.core.Literal;
import grader.lang.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as it is written. An operator is applied like any function. */
public sealed interface Term {
    Position at();

    /** A constant. */
    record Constant(Literal literal, Position at) implements Term {}

    /** A value's name. */
    record Var(Name name, Position at) implements Term {}

    /** A constructor. */
    record Construct(Name name, @Nullable Term argument, Position at) implements Term {}

    /** {@code fun p1 … pn -> body}. */
    record Fun(List<Parameter> parameters, Term body, Position at) implements Term {}

    /** A parameter; the label is empty, {@code ~name} or {@code ?name}, and only the last kind has a fallback. */
    record Parameter(
            String label, PatternTerm pattern, @Nullable Term fallback) {}

    /** {@code function cases}. */
    record Function(List<Case> cases, Position at) implements Term {}

    /** {@code pattern when guard -> body}. */
    record Case(PatternTerm pattern, @Nullable Term guard, Term body) {}

    /** An application. */
    record Apply(Term function, List<Argument> arguments, Position at) implements Term {}

    /** An argument; the label is empty, {@code ~name} or {@code ?name}. */
    record Argument(String label, Term value) {}

    /** {@code let}, {@code let open}, {@code let module} or {@code let exception}, and its body. */
    record Let(Phrase definition, Term body, Position at) implements Term {}

    /** {@code match subject with cases}. */
    record Match(Term subject, List<Case> cases, Position at) implements Term {}

    /** {@code try body with cases}. */
    record Try(Term body, List<Case> cases, Position at) implements Term {}

    /** A conditional. */
    record If(Term condition, Term then, @Nullable Term otherwise, Position at) implements Term {}

    /** At least two steps. */
    record Sequence(List<Term> steps, Position at) implements Term {}

    /** A {@code while} loop. */
    record While(Term condition, Term body, Position at) implements Term {}

    /** A {@code for} loop. */
    record For(String index, Term from, Term to, boolean upward, Term body, Position at) implements Term {}

    /** A tuple. */
    record Tuple(List<Term> components, Position at) implements Term {}

    /** {@code e1 :: … :: tail}, or a list in brackets, which has no tail. */
    record ListOf(List<Term> elements, @Nullable Term tail, Position at) implements Term {}

    /** An array. */
    record ArrayOf(List<Term> elements, Position at) implements Term {}

    /** A record, maybe {@code base with} fields; the two lists go together. */
    record RecordOf(@Nullable Term base, List<Name> labels, List<Term> fields, Position at) implements Term {}

    /** {@code target.label}. */
    record GetField(Term target, Name label, Position at) implements Term {}

    /** {@code target.label <- value}. */
    record SetField(Term target, Name label, Term value, Position at) implements Term {}

    /** {@code assert condition}. */
    record Assert(Term condition, Position at) implements Term {}

    /** {@code lazy body}. */
    record Lazy(Term body, Position at) implements Term {}

    /** {@code (term : type)}. */
    record Typed(Term term, TypeTerm type, Position at) implements Term {}
}
