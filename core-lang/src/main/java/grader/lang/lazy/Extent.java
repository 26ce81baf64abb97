package grader.lang.lazy;

import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;

/**
 * Where a term starts, and how large it is. No term past the limits can be built, by parsing or by substitution, so
 * every walk over a term may recurse.
 *
 * @param size its nodes, a shared part counting each time
 */
record Extent(Position at, int height, int size) {
    private static final int MOST_NODES = 250_000;
    private static final Text TOO_LARGE = new Text("a term of more than {0} nodes", "un terme de plus de {0} nœuds");

    Extent {
        Budget.checkNesting(height, at);
        if (size > MOST_NODES) {
            throw new Fault(Fault.Kind.LIMIT, at, TOO_LARGE.with(MOST_NODES));
        }
    }

    static Extent around(Position at, Term... parts) {
        int height = 0;
        int size = 0;
        for (Term part : parts) {
            height = Math.max(height, part.extent().height());
            size += part.extent().size();
        }
        return new Extent(at, height + 1, size + 1);
    }
}
