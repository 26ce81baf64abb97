package grader.lang.expr;

import grader.lang.source.Position;
import java.util.Optional;

/** A name where it is introduced, with its annotation if it has one. That of a function is the type of its result. */
record Binder(String name, Optional<Type> type, Position at) {}
