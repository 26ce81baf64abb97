package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Constructor;
import java.util.List;

/** A constructor, the type that it makes, and its arguments in terms of that type's parameters. */
record Maker(Constructor constructor, Declaration made, List<Type> arguments) {}
