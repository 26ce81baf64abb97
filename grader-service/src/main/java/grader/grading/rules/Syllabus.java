package grader.grading.rules;

import grader.lang.rules.RuleSystem;
import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Judgement;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an exercise asks for.
 *
 * @param synonyms other ways to write a construct in a conclusion, each with the way of the system
 */
record Syllabus(RuleSystem system, Judgement judgement, List<Construct> constructs, Map<Term, Term> synonyms) {
    Grammar grammar() {
        return system.grammar();
    }

    boolean concludes(Rule rule) {
        return grammar().formOf(rule.conclusion()).equals(judgement);
    }

    Term subjectOf(Rule rule) {
        return rule.conclusion().parts().get(judgement.subject());
    }

    Sort sort() {
        return judgement.form().slots().get(judgement.subject()).sort();
    }

    boolean isReduction() {
        return grammar().contexts().stream()
                .anyMatch(context -> context.reduction().equals(judgement));
    }

    /** The construct with the narrowest form that the rule's conclusion has. */
    Optional<Construct> ownerOf(Rule rule) {
        Optional<Construct> owner = Optional.empty();
        Term narrowest = new Term.Meta("any", sort());
        for (Construct construct : concludes(rule) ? constructs : List.<Construct>of()) {
            for (Construct.Form form : construct.forms()) {
                if (Patterns.covers(form.subject(), subjectOf(rule))
                        && (owner.isEmpty() || Patterns.covers(narrowest, form.subject()))) {
                    owner = Optional.of(construct);
                    narrowest = form.subject();
                }
            }
        }
        return owner;
    }
}
