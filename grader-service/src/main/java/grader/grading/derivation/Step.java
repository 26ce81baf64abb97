package grader.grading.derivation;

import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import java.util.List;
import java.util.Optional;

/**
 * The likeliest use of a rule to conclude a judgement from the lines beneath it.
 *
 * @param conclusion what the rule does conclude
 * @param failed the side condition that had to be ignored
 * @param cost how far it is from what was written; 0 for a right step
 */
record Step(
        Rule rule, Term.Node conclusion, List<Premise> premises, Optional<Term> failed, boolean otherResult, int cost) {
    /**
     * A judgement that the rule needs, and the line that was taken for it.
     *
     * @param overruled whether the line's own result had to be ignored
     * @param derivable false when it is known not to be
     */
    record Premise(Term.Node needed, Optional<Line> line, boolean overruled, boolean derivable) {}
}
