package grader.grading.derivation;

import grader.exercise.Keys;
import grader.grading.kind.Kind;
import grader.grading.kind.Question;
import grader.grading.kind.Setting;
import grader.grading.systems.Systems;
import grader.lang.rules.RuleSystem;
import grader.lang.rules.syntax.Production;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.Set;

/** The student derives a judgement in a rule system. */
public final class DerivationKind implements Kind {
    private static final String GOAL = "goal";
    private static final int MOST_NODES = 120;
    private static final int HIGHEST = 40;

    @Override
    public String name() {
        return "derivation";
    }

    @Override
    public boolean needsProgram() {
        return false;
    }

    @Override
    public Set<String> keys() {
        return Set.of(Systems.KEY, GOAL);
    }

    @Override
    public String example() {
        return "lazy-derive-twice";
    }

    @Override
    public Question pose(Setting setting) {
        RuleSystem system = Systems.of(setting);
        Keys keys = setting.keys();
        Budget budget = new Budget(Limits.GRADING);
        Goal goal;
        try {
            goal = Goal.read(system.grammar(), keys.text(GOAL), budget);
        } catch (Fault fault) {
            throw keys.broken(GOAL, "cannot be read. " + fault.sentence().en());
        }
        Term.Node judgement = goal.judgement();
        if (system.grammar().formOf(judgement).auxiliary()) {
            throw keys.broken(GOAL, "is an auxiliary judgement, which makes no node");
        }
        Forms forms = new Forms(system.grammar());
        for (int slot = 0; slot < judgement.parts().size(); slot++) {
            Production form = judgement.production();
            if (!forms.isResult(judgement, slot)
                    && Forms.isContext(form, slot)
                    && judgement.parts().get(slot) instanceof Term.Unknown) {
                throw keys.broken(
                        GOAL,
                        "must give `" + form.slots().get(slot).name() + "` in `" + form
                                + "`; write `∅` for an empty table");
            }
        }
        if (Forms.slots(judgement)
                .filter(slot -> !forms.isResult(judgement, slot))
                .anyMatch(slot -> Terms.all(judgement.parts().get(slot)).anyMatch(Term.Unknown.class::isInstance))) {
            throw keys.broken(GOAL, "may have a `?` only in what the judgement gives");
        }
        Derivation key = new Solver(system, DerivationQuestion.DEEPEST_SEARCH, budget)
                .derive(judgement)
                .orElseThrow(() -> keys.broken(GOAL, "has no derivation that a bounded search finds"));
        if (key.premises().isEmpty()) {
            throw keys.broken(GOAL, "is an axiom, which leaves nothing to derive");
        }
        if (key.all().size() > MOST_NODES || key.height() > HIGHEST) {
            throw keys.broken(GOAL, "needs more than " + MOST_NODES + " nodes or " + HIGHEST + " levels");
        }
        return new DerivationQuestion(system, goal, key);
    }
}
