package grader.grading.rules;

import grader.lang.rules.proof.Proof;
import grader.lang.rules.proof.Search;
import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Judgement;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Substitution;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What some rules derive about one goal.
 *
 * @param complete whether the search was finished, so that they derive nothing else
 */
record Outcome(List<Derived> derived, boolean complete, long steps) {
    private static final int DEEPEST = 40;
    private static final int MOST_SOLUTIONS = 64;
    private static final Limits LIMITS = Limits.GRADING.withSteps(20_000);

    /**
     * A judgement, with a metavariable wherever anything would do.
     *
     * @param results its outputs, with canonical bound names
     * @param used the rules of its derivation, from the root
     */
    record Derived(Term.Node judgement, List<Term> results, List<Rule> used) {
        boolean isAmong(Outcome outcome) {
            return outcome.derived().stream().anyMatch(other -> Patterns.covers(other.results(), results));
        }
    }

    static Outcome of(Rulebook rules, Term.Node goal) {
        Grammar grammar = rules.grammar();
        Budget budget = new Budget(LIMITS);
        Map<List<Term>, Derived> derived = new LinkedHashMap<>();
        boolean complete = false;
        try {
            Search search = new Search(grammar, rules::about, List.of(goal), DEEPEST, budget);
            int solutions = 0;
            for (; solutions < MOST_SOLUTIONS && search.next(); solutions++) {
                Proof proof = search.proofs().get(0);
                Term.Node judgement = frozen(search, goal, grammar.formOf(goal));
                List<Term> results = grammar.formOf(goal).outputs().stream()
                        .map(slot -> new Substitution(grammar, budget)
                                .canonical(judgement.parts().get(slot)))
                        .toList();
                derived.putIfAbsent(results, new Derived(judgement, results, rulesOf(proof)));
            }
            complete = solutions < MOST_SOLUTIONS && search.wasExhaustive();
        } catch (Fault limit) {
            // What was derived before the limit is derivable all the same.
        }
        return new Outcome(List.copyOf(derived.values()), complete, budget.stepsSpent());
    }

    /** The first thing that these rules derive and the others do not. */
    Optional<Derived> beyond(Outcome other) {
        return derived.stream().filter(own -> !own.isAmong(other)).findFirst();
    }

    /** The goal with the outputs of the search's solution, which later solutions do not change. */
    private static Term.Node frozen(Search search, Term.Node goal, Judgement form) {
        List<Term> parts = new ArrayList<>(goal.parts());
        Map<Term, Term> names = new HashMap<>();
        for (int slot : form.outputs()) {
            Term.Meta output = (Term.Meta) parts.get(slot);
            parts.set(slot, frozen(search.valueOf(output.name()), output.sort(), names));
        }
        return new Term.Node(goal.production(), parts);
    }

    private static Term frozen(Term term, Sort place, Map<Term, Term> names) {
        if (term instanceof Term.Unknown unknown) {
            Sort sort = unknown.sorts().stream().reduce(place, (one, other) -> one.includes(other) ? other : one);
            String name = "'" + (char) ('a' + names.size() % 26) + (names.size() < 26 ? "" : names.size() / 26);
            return names.computeIfAbsent(term, first -> new Term.Meta(name, sort));
        }
        List<Term> parts = new ArrayList<>();
        for (Term part : term.parts()) {
            Sort slot = term instanceof Term.Node node
                    ? node.production().slots().get(parts.size()).sort()
                    : place;
            parts.add(frozen(part, slot, names));
        }
        return term.withParts(parts);
    }

    private static List<Rule> rulesOf(Proof root) {
        List<Proof> proofs = new ArrayList<>(List.of(root));
        for (int at = 0; at < proofs.size(); at++) {
            proofs.addAll(proofs.get(at).premises());
        }
        return proofs.stream().flatMap(proof -> proof.rule().stream()).toList();
    }
}
