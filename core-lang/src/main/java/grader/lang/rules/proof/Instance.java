package grader.lang.rules.proof;

import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One use of a rule or of a pattern: an unknown for each metavariable, and a computation for each call. */
public final class Instance {
    private final Map<String, Term.Unknown> unknowns = new LinkedHashMap<>();
    private final List<Term> computations = new ArrayList<>();

    private int size;

    /** Over all the terms that share metavariables. Each occurrence of one narrows its sort. */
    public Instance(List<Term> terms) {
        Map<String, List<Sort>> sorts = new LinkedHashMap<>();
        terms.forEach(term -> collect(term, sorts));
        sorts.forEach((name, list) -> unknowns.put(name, new Term.Unknown(list)));
    }

    /** How many parts the terms have. */
    int size() {
        return size;
    }

    private void collect(Term term, Map<String, List<Sort>> sorts) {
        size++;
        if (term instanceof Term.Meta meta) {
            List<Sort> known = sorts.computeIfAbsent(meta.name(), name -> new ArrayList<>());
            if (!known.contains(meta.sort())) {
                known.add(meta.sort());
            }
        }
        for (Term part : term.parts()) {
            collect(part, sorts);
        }
    }

    /** One of those terms, with unknowns in place of its metavariables and of the results of its functions. */
    public Term of(Term term) {
        if (term instanceof Term.Meta meta) {
            return Objects.requireNonNull(unknowns.get(meta.name()));
        }
        List<Term> parts = new ArrayList<>();
        for (Term part : term.parts()) {
            parts.add(of(part));
        }
        if (term instanceof Term.Call call && call.builtin().isFunction()) {
            Term result = new Term.Unknown(List.of());
            computations.add(new Term.Call(Builtin.EQUAL, List.of(call.withParts(parts), result)));
            return result;
        }
        return parts.isEmpty() ? term : term.withParts(parts);
    }

    /** Conditions of the form {@code function = result}, which must hold along with what {@link #of} gave. */
    public List<Term> computations() {
        return computations;
    }

    public Map<String, Term.Unknown> unknowns() {
        return unknowns;
    }
}
