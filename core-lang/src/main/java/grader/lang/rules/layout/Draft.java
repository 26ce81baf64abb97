package grader.lang.rules.layout;

import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Token;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A rule that is being read.
 *
 * @param asides the text around it that is neither its name nor a premise
 */
record Draft(Rule rule, List<Token> asides) {
    Draft(Rule rule) {
        this(rule, List.of());
    }

    Draft named(List<Token> label) {
        String name = rule.name().isEmpty() ? Lines.nameOf(label) : rule.name();
        return with(new Rule(name, rule.premises(), rule.conclusion(), rule.at()));
    }

    Draft given(List<Term> premises) {
        return with(new Rule(rule.name(), Lines.joined(premises, rule.premises()), rule.conclusion(), rule.at()));
    }

    Draft beside(List<Token> text) {
        return new Draft(rule, Lines.joined(asides, text));
    }

    Draft mended(Habits habits) {
        return with(habits.mend(rule));
    }

    /** Words that speak of the rule's metavariables may be a condition on them. */
    boolean isDoubtful() {
        Set<String> names =
                Vocabulary.metas(rule.terms()).stream().map(Term.Meta::name).collect(Collectors.toSet());
        return asides.stream().anyMatch(token -> names.contains(token.text()));
    }

    private Draft with(Rule other) {
        return new Draft(other, asides);
    }
}
