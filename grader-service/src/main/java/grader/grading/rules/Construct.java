package grader.grading.rules;

import grader.lang.rules.syntax.Term;
import grader.lang.source.Text;
import java.util.List;
import java.util.Map;

/** What one mark is about. */
record Construct(Text name, int weight, List<Form> forms) {
    /**
     * A shape of terms, and what its metavariables are tried with.
     *
     * @param goal the judgement about it, whose outputs are metavariables with no pool
     * @param optional whether the rules may leave it out, so long as they derive nothing wrong about it
     */
    record Form(Term subject, Term.Node goal, Map<Term.Meta, List<Term>> pools, boolean optional) {}
}
