package grader.grading.systems;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import grader.lang.rules.RuleSystem;
import grader.lang.rules.proof.Proof;
import grader.lang.rules.proof.Search;
import grader.lang.rules.syntax.Printer;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Derives judgements in a system, and remembers which rules its derivations used. */
final class Solver {
    private static final int DEEPEST = 2000;

    private final RuleSystem system;
    private final Set<Position> used = new HashSet<>();

    Solver(RuleSystem system) {
        this.system = system;
    }

    static Solver of(String shipped) {
        return new Solver(Systems.shipped(shipped));
    }

    Term parse(String judgement) {
        return system.parse(system.grammar().judgement(), judgement);
    }

    /** The outputs of each derivation, of which there must be no others. */
    List<List<Term>> solve(String judgement) {
        Search search = system.search(parse(judgement), DEEPEST, new Budget(Limits.GRADING));
        List<List<Term>> solutions = new ArrayList<>();
        while (search.next()) {
            Proof root = search.proofs().get(0);
            Term.Node goal = (Term.Node) root.goal();
            solutions.add(system.grammar().formOf(goal).outputs().stream()
                    .map(slot -> search.unifier().resolve(goal.parts().get(slot)))
                    .toList());
            note(root);
        }
        assertThat(search.wasExhaustive()).as(judgement).isTrue();
        return solutions;
    }

    /** The outputs of the only derivation, if there is one. */
    Optional<List<Term>> solveOnce(String judgement) {
        List<List<Term>> solutions = solve(judgement);
        assertThat(solutions).as(judgement).hasSizeLessThan(2);
        return solutions.stream().findFirst();
    }

    String show(String judgement) {
        Printer printer = new Printer();
        return solveOnce(judgement)
                .map(outputs -> outputs.stream().map(printer::show).collect(joining(" / ")))
                .orElse("none");
    }

    void assertEveryRuleWasUsed() {
        assertThat(system.rules().stream()
                        .filter(rule -> !used.contains(rule.at()))
                        .map(rule -> rule.name() + " " + new Printer().show(rule.conclusion())))
                .isEmpty();
    }

    private void note(Proof proof) {
        proof.rule().ifPresent(rule -> used.add(rule.at()));
        proof.premises().forEach(this::note);
    }
}
