package grader.lang.rules.proof;

import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A goal of a search and, once a solution is found, how it was derived. The next solution overwrites that. */
public final class Proof {
    private final Term goal;
    private final int depth;
    private @Nullable Rule rule;
    private List<Proof> premises = List.of();

    Proof(Term goal, int depth) {
        this.goal = goal;
        this.depth = depth;
    }

    /** A judgement or a side condition, to be resolved by the search's unifier. */
    public Term goal() {
        return goal;
    }

    /** Nothing for a side condition. */
    public Optional<Rule> rule() {
        return Optional.ofNullable(rule);
    }

    /** In the order of the rule's own. */
    public List<Proof> premises() {
        return premises;
    }

    int depth() {
        return depth;
    }

    void derive(Rule by, List<Proof> from) {
        rule = by;
        premises = from;
    }
}
