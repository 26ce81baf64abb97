package grader.lang.ocaml.core;

import grader.lang.source.Position;
import java.util.List;

/** A top-level step. Modules are flattened into their items, and declarations of types and exceptions leave none. */
public sealed interface Item {
    Position at();

    /** {@code let pattern = bound}; the pattern's variables are global. */
    record Let(Pattern pattern, Expr bound, Position at) implements Item {}

    /** {@code let rec … and …}; the variables are global. */
    record LetRec(List<Expr.Recursive> functions, Position at) implements Item {}

    /** An expression on its own. */
    record Evaluate(Expr expression, Position at) implements Item {}
}
