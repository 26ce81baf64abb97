package grader.lang.lazy;

import grader.lang.program.SmallSteps;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds out whether one term comes from another by a few reductions made anywhere, in any order. */
final class Detour {
    private static final int MOST_REDUCTIONS = 6;
    private static final int SEARCH_STEPS = 20_000;

    private final Comparison comparison = new Comparison();
    private final Budget budget = new Budget(Limits.GRADING.withSteps(SEARCH_STEPS));
    private final List<Term> redexes = new ArrayList<>();

    private Detour() {}

    /** The redexes that were reduced, or none when no such way was found. */
    static List<Term> redexes(Term from, Term to, Budget charged) {
        Detour detour = new Detour();
        try {
            return detour.reaches(from, to) ? detour.redexes : List.of();
        } catch (Fault searchTooLong) {
            return List.of();
        } finally {
            charged.spend(detour.budget.stepsSpent(), to.at());
        }
    }

    private boolean reaches(Term from, Term to) {
        budget.step(to.at());
        int before = redexes.size();
        if (comparison.congruent(from, to, this::reaches)) {
            return true;
        }
        redexes.subList(before, redexes.size()).clear();
        Optional<SmallSteps.Step<Term>> step =
                before < MOST_REDUCTIONS ? Reduction.once(from, budget) : Optional.empty();
        step.ifPresent(taken -> redexes.add(taken.redex()));
        return step.isPresent() && reaches(step.get().next(), to);
    }
}
