package grader.lang.ocaml.syntax;

import grader.lang.source.Position;
import java.util.List;

/** A module as it is written. */
public sealed interface ModuleTerm {
    /** A module's name. */
    record Path(Name name) implements ModuleTerm {}

    /** {@code struct … end}. */
    record Struct(List<Phrase> phrases) implements ModuleTerm {}

    /** A functor of the library. */
    record Functor(String parameter, ModuleTerm body) implements ModuleTerm {}

    /** {@code functor(argument)}. */
    record Apply(ModuleTerm functor, ModuleTerm argument, Position at) implements ModuleTerm {}
}
