package grader.grading.derivation;

import grader.lang.rules.RuleSystem;
import grader.lang.rules.proof.Proof;
import grader.lang.rules.proof.Search;
import grader.lang.rules.proof.Unifier;
import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Substitution;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Asks the rule engine about judgements. No search binds the unknowns of the terms that it is given or gives back. */
final class Solver {
    private static final long STEPS_PER_SEARCH = 1_000_000;

    private final RuleSystem system;
    private final int deepest;
    private final Budget budget;

    Solver(RuleSystem system, int deepest, Budget budget) {
        this.system = system;
        this.deepest = deepest;
        this.budget = budget;
    }

    /** A copy for a search, which takes a bare metavariable for an unknown but leaves a bound one alone. */
    static Term opened(Term term) {
        return Terms.replace(copy(term, new HashMap<>()), part -> {
            if (!(part instanceof Term.Meta)) {
                return part;
            }
            Term.Unknown constant = new Term.Unknown(List.of());
            constant.set(part);
            return constant;
        });
    }

    private static Term copy(Term term, Map<Term, Term> unknowns) {
        return Terms.replace(
                term,
                part -> part instanceof Term.Unknown unknown
                        ? unknowns.computeIfAbsent(unknown, first -> new Term.Unknown(unknown.sorts()))
                        : part);
    }

    /** What a term of a search now stands for. The map keeps the unknowns that several terms share. */
    Term frozen(Term term, Map<Term, Term> unknowns) {
        return copy(new Unifier(budget).resolve(term), unknowns);
    }

    /** A solver with these variants of each rule, unless no rule has another. */
    Optional<Solver> with(Function<Rule, List<Rule>> variants) {
        List<Rule> rules = system.rules().stream()
                .flatMap(rule -> variants.apply(rule).stream())
                .toList();
        return rules.size() == system.rules().size()
                ? Optional.empty()
                : Optional.of(new Solver(new RuleSystem(system.grammar(), rules), deepest, budget));
    }

    Grammar grammar() {
        return system.grammar();
    }

    Budget budget() {
        return budget;
    }

    boolean unifiable(Term one, Term other) {
        return new Unifier(budget).unify(opened(one), opened(other));
    }

    /** Equal for terms that differ only by their bound names. */
    Term canonical(Term term) {
        return new Substitution(system.grammar(), budget).canonical(term);
    }

    /** Nothing when a bounded search finds none, so that a claim that loops does not stop the marking. */
    Optional<Derivation> derive(Term.Node judgement) {
        Budget own = new Budget(Limits.GRADING.withSteps(STEPS_PER_SEARCH));
        try {
            Search search = system.search(opened(judgement), deepest, own);
            return search.next()
                    ? derivations(search.proofs(), new HashMap<>()).stream().findFirst()
                    : Optional.empty();
        } catch (Fault tooLong) {
            return Optional.empty();
        } finally {
            budget.spend(own.stepsSpent(), Position.START);
        }
    }

    private List<Derivation> derivations(List<Proof> proofs, Map<Term, Term> unknowns) {
        List<Derivation> derivations = new ArrayList<>();
        for (Proof proof : proofs) {
            if (proof.goal() instanceof Term.Node goal) {
                List<Derivation> premises = derivations(proof.premises(), unknowns);
                if (system.grammar().formOf(goal).auxiliary()) {
                    derivations.addAll(premises);
                } else {
                    String rule = proof.rule().orElseThrow().name();
                    derivations.add(new Derivation((Term.Node) frozen(goal, unknowns), rule, premises));
                }
            }
        }
        return derivations;
    }

    /** The value of a look-up, a sum or a substitution. */
    Optional<Term> evaluate(Term.Call call) {
        Term.Unknown value = new Term.Unknown(List.of());
        Search search = system.search(new Term.Call(Builtin.EQUAL, List.of(opened(call), value)), 1, budget);
        return search.next() ? Optional.of(frozen(value, new HashMap<>())) : Optional.empty();
    }

    /** Whether a side condition is false whatever its metavariables stand for. */
    boolean refutes(Term condition) {
        Map<Term, Term> unknowns = new HashMap<>();
        Term general = Terms.replace(
                condition,
                part -> part instanceof Term.Meta || part instanceof Term.Unknown
                        ? unknowns.computeIfAbsent(part, first -> new Term.Unknown(List.of()))
                        : part);
        Search search = system.search(general, 1, budget);
        return !search.next() && search.wasExhaustive();
    }
}
