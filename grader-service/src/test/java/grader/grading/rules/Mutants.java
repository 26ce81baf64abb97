package grader.grading.rules;

import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import java.util.ArrayList;
import java.util.List;

/** Rules that differ from a given one by one slip. */
final class Mutants {
    private Mutants() {}

    static List<Rule> of(Rule rule) {
        List<List<Term>> changed = new ArrayList<>();
        List<Term> terms = rule.terms();
        List<Term> pieces = terms.stream().flatMap(Terms::all).distinct().toList();
        for (int at = 0; at < terms.size(); at++) {
            if (at > 0) {
                List<Term> fewer = new ArrayList<>(terms);
                fewer.remove(at);
                changed.add(fewer);
            }
            for (Term other : within(terms.get(at), pieces)) {
                changed.add(replaced(terms, at, other));
            }
        }
        return changed.stream()
                .map(each -> new Rule("", each.subList(1, each.size()), (Term.Node) each.get(0), rule.at()))
                .filter(mutant -> !Patterns.areAlike(mutant, rule))
                .distinct()
                .toList();
    }

    /** The term with one of its parts, at any depth, replaced by a fresh metavariable or another piece of the rule. */
    private static List<Term> within(Term term, List<Term> pieces) {
        List<Term> changed = new ArrayList<>();
        for (int at = 0; at < term.parts().size(); at++) {
            Term part = term.parts().get(at);
            List<Term> others = new ArrayList<>(within(part, pieces));
            Sort sort = sortOf(part);
            if (sort.kind() != Sort.Kind.TABLES) {
                others.add(new Term.Meta(sort.name() + "9", sort));
            }
            // To extend or substitute twice over changes nothing.
            boolean operand = term instanceof Term.Call && at == 0;
            pieces.stream()
                    .filter(piece -> sortOf(piece).equals(sort) && !(operand && piece instanceof Term.Call))
                    .forEach(others::add);
            for (Term other : others) {
                changed.add(term.withParts(replaced(term.parts(), at, other)));
            }
        }
        return changed;
    }

    private static Sort sortOf(Term term) {
        if (term instanceof Term.Meta meta) {
            return meta.sort();
        }
        if (term instanceof Term.Node node) {
            return node.production().sort();
        }
        boolean keepsSort = term instanceof Term.Call call
                && (call.builtin() == Builtin.EXTEND || call.builtin() == Builtin.SUBSTITUTE);
        return keepsSort ? sortOf(term.parts().get(0)) : new Sort("other", Sort.Kind.TABLES);
    }

    private static List<Term> replaced(List<Term> terms, int at, Term other) {
        List<Term> changed = new ArrayList<>(terms);
        changed.set(at, other);
        return changed;
    }
}
