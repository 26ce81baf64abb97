package grader.grading.rules;

import grader.lang.rules.syntax.Term;
import java.util.HashMap;
import java.util.Map;

/**
 * One goal that rules are tried on.
 *
 * @param filling what stands for each metavariable of the form
 * @param expected what the reference derives
 */
record Probe(Construct.Form form, Map<String, Term> filling, Term.Node goal, Outcome expected) {
    static Probe of(Rulebook reference, Construct.Form form, Map<String, Term> filling) {
        Term.Node goal = (Term.Node) Patterns.fill(form.goal(), filling);
        return new Probe(form, filling, goal, Outcome.of(reference, goal));
    }

    boolean isDerivable() {
        return !expected.derived().isEmpty();
    }

    /** The filling with one term changed. */
    Map<String, Term> with(Term.Meta meta, Term term) {
        Map<String, Term> changed = new HashMap<>(filling);
        changed.put(meta.name(), term);
        return changed;
    }
}
