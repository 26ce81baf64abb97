package grader.lang.ocaml.typing;

import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;

/** Counts the work of typing one text. Types can grow exponentially, so their size has limits of its own. */
final class Allowance {
    private static final int LARGEST_TYPE = 20_000;
    private static final int MOST_NODES = 1_000_000;
    private static final Text LARGE_TYPE =
            new Text("a type of more than {0} symbols", "un type de plus de {0} symboles");
    private static final Text MANY_NODES =
            new Text("types of more than {0} symbols in all", "des types de plus de {0} symboles en tout");

    private final Budget budget;
    private Position at = Position.START;
    private int visited;
    private long nodes;

    Allowance(Budget budget) {
        this.budget = budget;
    }

    /** Says where the work is from now on. */
    void moveTo(Position position) {
        at = position;
        budget.step(at);
    }

    void spend(long steps) {
        budget.spend(steps, at);
    }

    void startWalk() {
        visited = 0;
    }

    void visit(int depth) {
        budget.step(at);
        Budget.checkNesting(depth, at);
        if (++visited > LARGEST_TYPE) {
            throw new Fault(Fault.Kind.LIMIT, at, LARGE_TYPE.with(LARGEST_TYPE));
        }
    }

    void allocate(long count) {
        nodes += count;
        if (nodes > MOST_NODES) {
            throw new Fault(Fault.Kind.LIMIT, at, MANY_NODES.with(MOST_NODES));
        }
    }
}
