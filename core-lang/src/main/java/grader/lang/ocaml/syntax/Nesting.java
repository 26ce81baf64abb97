package grader.lang.ocaml.syntax;

import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;

/** How deep a walk over OCaml's syntax is. A level takes several Java calls, so half a stack holds few of them. */
public final class Nesting {
    public static final int DEEPEST = 160;

    private static final Text TOO_DEEP = new Text("nested more than {0} deep", "imbrication de plus de {0} niveaux");

    private int depth;

    public void descend(Position at) {
        if (++depth > DEEPEST) {
            throw new Fault(Fault.Kind.LIMIT, at, TOO_DEEP.with(DEEPEST));
        }
    }

    public void ascend() {
        depth--;
    }
}
