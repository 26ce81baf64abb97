package grader.lang.rules.syntax;

import grader.lang.source.Position;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An inference rule, over metavariables.
 *
 * @param name empty when it has none
 * @param premises judgements and side conditions, in any order
 */
public record Rule(String name, List<Term> premises, Term.Node conclusion, Position at) {
    public Rule {
        premises = List.copyOf(premises);
    }

    /** The conclusion, then the premises. */
    public List<Term> terms() {
        return Stream.concat(Stream.of(conclusion), premises.stream()).toList();
    }

    /** The rule with each part of its terms replaced, from the leaves up. The conclusion stays a judgement. */
    public Rule replace(UnaryOperator<Term> replacement) {
        List<Term> terms =
                terms().stream().map(term -> Terms.replace(term, replacement)).toList();
        return new Rule(name, terms.subList(1, terms.size()), (Term.Node) terms.get(0), at);
    }
}
