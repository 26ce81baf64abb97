package grader.lang.rules.syntax;

import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Replaces free names without capture, by what the grammar declares with {@code binds}. */
public record Substitution(Grammar grammar, Budget budget) {
    /** Replaces them all at once. */
    public Term apply(Term term, Map<Term, Term> replacements) {
        Set<Term> exposed = new HashSet<>();
        replacements.values().forEach(replacement -> exposed.addAll(free(replacement)));
        return walk(term, replacements, (name, depth) -> exposed.contains(name) ? fresh(name, exposed, term) : name, 0);
    }

    /** The same for all terms that differ only by their bound names. */
    public Term canonical(Term term) {
        return walk(term, Map.of(), (name, depth) -> new Term.Name("#" + depth), 0);
    }

    public Set<Term> free(Term term) {
        Set<Term> free = new LinkedHashSet<>();
        Terms.all(canonical(term))
                .filter(part -> part instanceof Term.Name name && !name.text().startsWith("#"))
                .forEach(free::add);
        return free;
    }

    private Term walk(Term term, Map<Term, Term> replacements, BiFunction<Term, Integer, Term> renaming, int depth) {
        budget.spend(1 + replacements.size(), Position.START);
        if (term instanceof Term.Name) {
            return replacements.getOrDefault(term, term);
        }
        List<Grammar.Binder> binders = term instanceof Term.Node node ? grammar.bindersOf(node) : List.of();
        List<Term> parts = term.parts();
        Map<Integer, Term> renamed = new TreeMap<>();
        binders.forEach(binder ->
                renamed.computeIfAbsent(binder.name(), slot -> renaming.apply(parts.get(slot), depth + slot)));
        List<Term> changed = new ArrayList<>();
        for (int slot = 0; slot < parts.size(); slot++) {
            Map<Term, Term> inner = binders.isEmpty() ? replacements : new HashMap<>(replacements);
            for (Grammar.Binder binder : binders) {
                if (binder.scope() == slot) {
                    inner.put(parts.get(binder.name()), renamed.get(binder.name()));
                }
            }
            int deeper = binders.isEmpty() ? depth : depth + parts.size();
            changed.add(renamed.containsKey(slot) ? renamed.get(slot) : walk(parts.get(slot), inner, renaming, deeper));
        }
        return term.withParts(changed);
    }

    /** Different names get different fresh ones, since each keeps its own as a prefix and adds a separator. */
    private Term fresh(Term name, Set<Term> exposed, Term within) {
        Set<Term> taken =
                Terms.all(within).filter(Term.Name.class::isInstance).collect(Collectors.toCollection(HashSet::new));
        budget.spend(taken.size(), Position.START);
        taken.addAll(exposed);
        String stem = ((Term.Name) name).text() + "_";
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> new Term.Name(stem + number))
                .filter(candidate -> !taken.contains(candidate))
                .findFirst()
                .orElseThrow();
    }
}
