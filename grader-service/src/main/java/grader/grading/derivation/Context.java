package grader.grading.derivation;

import grader.lang.rules.RuleSystem;
import grader.lang.rules.syntax.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the marking of one answer shares.
 *
 * @param key the judgements of one right derivation
 * @param charged the slips that have cost a node already, and may be repeated at no cost
 */
record Context(RuleSystem system, Solver solver, Elisions elisions, List<Term.Node> key, Set<Fit.Slip> charged) {
    Forms forms() {
        return new Forms(system.grammar());
    }

    Optional<Fit> fit(Line line, Term.Node expected) {
        return Fit.of(line, expected, elisions, solver);
    }

    /** Whether a line that is not about the expected term is about another that the goal needs. */
    boolean belongsElsewhere(Fit fit) {
        return fit.miscopies() && key.stream().map(forms()::subject).anyMatch(forms().subject(fit.claim())::equals);
    }

    /** The judgement as a student means it who left out its tables after a slip in them. */
    Term.Node slipped(Term.Node judgement) {
        return Forms.mapped(judgement, slot -> {
            if (!(judgement.parts().get(slot) instanceof Term.Table table)) {
                return judgement.parts().get(slot);
            }
            Map<Term, Term> entries = new LinkedHashMap<>(table.entries());
            for (Fit.Slip slip : charged) {
                slip.key()
                        .filter(key -> slip.expected().isPresent()
                                && slip.expected().get().equals(entries.get(key)))
                        .ifPresent(key -> slip.written().ifPresent(value -> entries.put(key, value)));
            }
            return new Term.Table(entries);
        });
    }

    /** Whether the line's results are those of the judgement. */
    boolean agrees(Fit fit, Term.Node judgement) {
        return solver.unifiable(forms().withResults(judgement, elisions.withResults(fit.claim())), judgement);
    }
}
