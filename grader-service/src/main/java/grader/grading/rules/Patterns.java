package grader.grading.rules;

import grader.lang.rules.proof.Instance;
import grader.lang.rules.proof.Unifier;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Compares terms that hold metavariables. */
final class Patterns {
    private Patterns() {}

    /** Whether every term of the second shape has the first. */
    static boolean covers(Term general, Term special) {
        return match(general, special).isPresent();
    }

    static boolean covers(List<Term> general, List<Term> special) {
        return matchAll(general, special, new HashMap<>());
    }

    /** Whether two rules differ by no more than their names, and those of their metavariables. */
    static boolean areAlike(Rule one, Rule other) {
        return covers(one.terms(), other.terms()) && covers(other.terms(), one.terms());
    }

    /** What the metavariables of a pattern stand for in a term. */
    static Optional<Map<String, Term>> match(Term pattern, Term term) {
        Map<String, Term> values = new HashMap<>();
        return match(pattern, term, values) ? Optional.of(values) : Optional.empty();
    }

    /** Whether some term has both shapes. */
    static boolean overlap(Term one, Term other) {
        Unifier unifier = new Unifier(new Budget(Limits.GRADING));
        return unifier.unify(new Instance(List.of(one)).of(one), new Instance(List.of(other)).of(other));
    }

    static Term fill(Term pattern, Map<String, Term> values) {
        return Terms.replace(
                pattern, term -> term instanceof Term.Meta meta ? values.getOrDefault(meta.name(), term) : term);
    }

    static List<Term.Meta> metas(Term term) {
        return Terms.all(term)
                .filter(Term.Meta.class::isInstance)
                .map(Term.Meta.class::cast)
                .distinct()
                .toList();
    }

    static int size(Term term) {
        int size = 1;
        for (Term part : term.parts()) {
            size += size(part);
        }
        return size;
    }

    private static boolean match(Term pattern, Term term, Map<String, Term> values) {
        if (pattern instanceof Term.Meta meta) {
            return isOf(meta.sort(), term)
                    && values.computeIfAbsent(meta.name(), name -> term).equals(term);
        }
        if (pattern instanceof Term.Node node) {
            return term instanceof Term.Node other
                    && node.isLike(other)
                    && matchAll(node.parts(), other.parts(), values);
        }
        if (pattern instanceof Term.Call call) {
            return term instanceof Term.Call other
                    && call.builtin() == other.builtin()
                    && matchAll(call.parts(), other.parts(), values);
        }
        if (pattern instanceof Term.Table table && term instanceof Term.Table other) {
            Set<Term> keys = table.entries().keySet();
            return keys.equals(other.entries().keySet())
                    && matchAll(
                            table.parts(),
                            keys.stream().map(other.entries()::get).toList(),
                            values);
        }
        return pattern.equals(term);
    }

    private static boolean matchAll(List<Term> patterns, List<Term> terms, Map<String, Term> values) {
        return patterns.size() == terms.size()
                && IntStream.range(0, terms.size()).allMatch(at -> match(patterns.get(at), terms.get(at), values));
    }

    private static boolean isOf(Sort sort, Term term) {
        if (term instanceof Term.Meta meta) {
            return sort.includes(meta.sort());
        }
        if (term instanceof Term.Node node) {
            return sort.includes(node.production().sort());
        }
        return (term instanceof Term.Name && sort.holds(Sort.Kind.NAMES))
                || (term instanceof Term.Int && sort.holds(Sort.Kind.INTEGERS))
                || (term instanceof Term.Table && sort.holds(Sort.Kind.TABLES));
    }
}
