package grader.lang.rules.syntax;

import grader.lang.source.Position;
import java.util.List;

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
}
