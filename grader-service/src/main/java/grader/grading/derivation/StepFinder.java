package grader.grading.derivation;

import grader.lang.rules.proof.Search;
import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the rule, and the pairing of its premises with a line's, that comes closest to concluding a judgement. */
final class StepFinder {
    private static final int OTHER_NAME = 1;
    private static final int FAILED_CONDITION = 7;
    private static final int OTHER_RESULT = 8;

    /** For auxiliary judgements, which may walk along a list. */
    private static final int DEEPEST = 200;

    private final Context context;
    private final Line line;
    private final Term.Node judgement;
    private final List<Line> premises;
    private final Variants variants;
    private @Nullable Step best;

    /** The premises are those of the line's that are still free. */
    StepFinder(Context context, Line line, List<Line> premises, Term.Node judgement) {
        this.context = context;
        this.line = line;
        this.judgement = judgement;
        // Of two lines that say the same, the one that is proved comes first.
        this.premises = premises.stream()
                .sorted(Comparator.comparingInt(premise -> -premise.all().size()))
                .toList();
        this.variants = new Variants(line, judgement, context.solver());
    }

    /** Nothing when no rule concludes anything about that term. */
    Optional<Step> find() {
        List<Rule> rules = context.system().rules().stream()
                .filter(rule -> mayConclude(rule.conclusion(), context.forms().asQuestion(judgement)))
                .toList();
        rules.forEach(rule -> attempt(rule, judgement, Optional.empty(), false, false));
        if (best == null) {
            for (Term.Node renamed : variants.renamings(judgement)) {
                rules.forEach(rule -> attempt(rule, renamed, Optional.empty(), false, false));
            }
        }
        if (bound() > OTHER_NAME) {
            rules.forEach(rule -> attempt(rule, judgement, Optional.empty(), false, true));
            rules.forEach(rule -> attempt(rule, judgement, Optional.empty(), true, true));
            rules.forEach(this::attemptWithoutACondition);
        }
        return Optional.ofNullable(best);
    }

    private static boolean mayConclude(Term pattern, Term term) {
        if (!(pattern instanceof Term.Node node) || term instanceof Term.Unknown) {
            return true;
        }
        return term instanceof Term.Node other
                && node.isLike(other)
                && Forms.slots(node)
                        .allMatch(slot -> mayConclude(
                                node.parts().get(slot), other.parts().get(slot)));
    }

    /** A condition that says which terms the rule is about, as {@code op ∈ {+, -}} does, is never the one to blame. */
    private void attemptWithoutACondition(Rule rule) {
        for (Term premise : rule.premises()) {
            if (premise instanceof Term.Call condition && condition.builtin() != Builtin.AMONG) {
                attempt(rule, judgement, Optional.of(premise), false, true);
            }
        }
    }

    private void attempt(Rule rule, Term.Node claim, Optional<Term> ignored, boolean anyResult, boolean lenient) {
        int base = (line.rule().isEmpty() || line.rule().equals(rule.name()) ? 0 : OTHER_NAME)
                + (ignored.isPresent() ? FAILED_CONDITION : 0);
        for (Rule variant : variants.of(rule)) {
            if (base >= bound() && (lenient || best == null || best.premises().size() == premises.size())) {
                return;
            }
            Term conclusion = Solver.opened(anyResult ? context.forms().asQuestion(claim) : claim);
            List<Term> goals = new ArrayList<>(List.of(equation(variant.conclusion(), conclusion)));
            variant.premises().stream()
                    .filter(premise -> !ignored.equals(Optional.of(premise)))
                    .forEach(goals::add);
            // The search then knows each metavariable of the condition.
            ignored.stream()
                    .flatMap(Terms::all)
                    .filter(Term.Meta.class::isInstance)
                    .forEach(meta -> goals.add(equation(meta, meta)));
            Offers offers = new Offers(context, variants, premises, lenient);
            Budget own = new Budget(Limits.GRADING);
            Search search = new Search(
                    context.system().grammar(),
                    needed -> rulesFor(needed, offers, lenient ? bound() - base : 1),
                    goals,
                    DEEPEST,
                    own);
            int cost = Integer.MAX_VALUE;
            while (cost > base && search.next()) {
                Map<Term, Term> unknowns = new HashMap<>();
                Term.Node concluded = (Term.Node) context.solver().frozen(conclusion, unknowns);
                boolean otherResult = anyResult
                        && !context.solver()
                                .canonical(concluded)
                                .equals(context.solver().canonical(claim));
                cost = base + offers.cost() + (otherResult ? OTHER_RESULT : 0);
                Optional<Term> failed = ignored.map(condition -> instantiated(condition, search));
                keep(new Step(rule, concluded, offers.premises(unknowns), failed, otherResult, cost));
            }
            context.solver().budget().spend(own.stepsSpent(), Position.START);
        }
    }

    private Term instantiated(Term condition, Search search) {
        Term known =
                Terms.replace(condition, part -> part instanceof Term.Meta meta ? search.valueOf(meta.name()) : part);
        return context.solver().frozen(known, new HashMap<>());
    }

    private List<Rule> rulesFor(Term.Node needed, Offers offers, int bound) {
        if (!context.system().grammar().formOf(needed).auxiliary()) {
            return offers.axioms(needed, bound);
        }
        return context.system().rules().stream()
                .filter(rule -> rule.conclusion().isLike(needed))
                .flatMap(rule -> variants.of(rule).stream())
                .toList();
    }

    private void keep(Step step) {
        if (best == null
                || step.cost() < best.cost()
                || (step.cost() == best.cost()
                        && step.premises().size() > best.premises().size())) {
            best = step;
        }
    }

    private int bound() {
        return best == null ? Integer.MAX_VALUE : best.cost();
    }

    private static Term equation(Term one, Term other) {
        return new Term.Call(Builtin.EQUAL, List.of(one, other));
    }
}
