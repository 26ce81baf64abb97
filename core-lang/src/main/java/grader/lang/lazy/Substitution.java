package grader.lang.lazy;

import grader.lang.lazy.Term.Part;
import grader.lang.source.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Replaces free variables by terms, all at once. What it does not change stays the same object. */
final class Substitution {
    /** The right way to substitute, and the two wrong ones that a marker must recognise. */
    enum Manner {
        RIGHT,
        /** Does not rename a binder that captures a free variable of the replacement. */
        CAPTURING,
        /** Also replaces the occurrences that an inner binder of the same name hides. */
        THROUGH_BINDERS
    }

    private record Replacement(Term term, Set<String> free) {}

    private final Manner manner;
    private final Budget budget;

    Substitution(Manner manner, Budget budget) {
        this.manner = manner;
        this.budget = budget;
    }

    Term apply(Term term, Map<String, Term> replacements) {
        Map<String, Replacement> prepared = new HashMap<>();
        replacements.forEach((name, by) -> prepared.put(name, new Replacement(by, freeVariables(by))));
        return replace(term, prepared);
    }

    private Term replace(Term term, Map<String, Replacement> replacements) {
        budget.step(term.at());
        if (term instanceof Term.Var variable) {
            Replacement replacement = replacements.get(variable.name());
            return replacement == null ? term : replacement.term();
        }
        List<Part> parts = term.parts();
        if (parts.isEmpty() || replacements.isEmpty()) {
            return term;
        }
        Map<String, String> renamed = manner == Manner.RIGHT ? renamings(term, replacements) : Map.of();
        List<Part> replaced = new ArrayList<>();
        boolean changed = !renamed.isEmpty();
        for (Part part : parts) {
            Term after = replace(part.term(), under(part, replacements, renamed));
            changed |= !isSameObject(after, part.term());
            replaced.add(new Part(rename(part.binds(), renamed), after));
        }
        return changed ? term.withParts(replaced) : term;
    }

    private static List<String> rename(List<String> names, Map<String, String> renamed) {
        return renamed.isEmpty()
                ? names
                : names.stream().map(name -> renamed.getOrDefault(name, name)).toList();
    }

    private Map<String, Replacement> under(Part part, Map<String, Replacement> outer, Map<String, String> renamed) {
        if (part.binds().isEmpty() || manner == Manner.THROUGH_BINDERS) {
            return outer;
        }
        budget.spend(outer.size(), part.term().at());
        Map<String, Replacement> inner = new HashMap<>(outer);
        for (String name : part.binds()) {
            String fresh = renamed.get(name);
            if (fresh == null) {
                inner.remove(name);
            } else {
                inner.put(name, new Replacement(new Term.Var(fresh, part.term().at()), Set.of(fresh)));
            }
        }
        return inner;
    }

    /** A fresh name for each binder of this term that would capture. With closed replacements there is none. */
    private Map<String, String> renamings(Term term, Map<String, Replacement> replacements) {
        Set<String> binders = new TreeSet<>();
        term.parts().forEach(part -> binders.addAll(part.binds()));
        Set<String> incoming = new HashSet<>();
        replacements.values().forEach(replacement -> incoming.addAll(replacement.free()));
        budget.spend(incoming.size(), term.at());
        if (Collections.disjoint(incoming, binders)) {
            return Map.of();
        }
        Set<String> free = freeVariables(term);
        Set<String> taken = new HashSet<>(incoming);
        taken.addAll(free);
        taken.addAll(binders);
        Map<String, String> renamed = new HashMap<>();
        for (String binder : binders) {
            if (free.stream()
                    .map(replacements::get)
                    .anyMatch(by -> by != null && by.free().contains(binder))) {
                renamed.put(binder, fresh(binder, taken));
            }
        }
        return renamed;
    }

    private static String fresh(String name, Set<String> taken) {
        String fresh = name + "'";
        while (!taken.add(fresh)) {
            fresh += "'";
        }
        return fresh;
    }

    private Set<String> freeVariables(Term term) {
        Set<String> free = new HashSet<>();
        collectFree(term, new Scope<>(), free);
        return free;
    }

    private void collectFree(Term term, Scope<Term> bound, Set<String> free) {
        budget.step(term.at());
        if (term instanceof Term.Var variable && bound.distance(variable.name()).isEmpty()) {
            free.add(variable.name());
        }
        for (Part part : term.parts()) {
            part.binds().forEach(name -> bound.enter(name, term));
            collectFree(part.term(), bound, free);
            bound.leave(part.binds().size());
        }
    }

    @SuppressWarnings("ReferenceEquality") // a copy that is merely equal is another place in the term
    static boolean isSameObject(Term one, Term other) {
        return one == other;
    }
}
