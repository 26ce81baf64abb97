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

/** Replaces free names without capture, by what the grammar declares with {@code binds}. */
public record Substitution(Grammar grammar, Budget budget) {
    /** Replaces them all at once. */
    public Term apply(Term term, Map<Term, Term> replacements) {
        Set<Term> exposed = new HashSet<>();
        replacements.values().forEach(replacement -> exposed.addAll(free(replacement)));
        Set<Term> taken = new HashSet<>(exposed);
        if (!exposed.isEmpty()) {
            collectNames(term, taken, 0);
        }
        return walk(term, replacements, (name, depth) -> exposed.contains(name) ? fresh(name, taken) : name, 0);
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
        budget.spend(1L + replacements.size(), Position.START);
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
            if (term instanceof Term.Node node
                    && isLabel(node.production().slots().get(slot).sort())) {
                inner = Map.of();
            }
            int deeper = binders.isEmpty() ? depth : depth + parts.size();
            changed.add(renamed.containsKey(slot) ? renamed.get(slot) : walk(parts.get(slot), inner, renaming, deeper));
        }
        return term.withParts(changed);
    }

    /** A name that nothing binds, such as a record's field, is not the variable that is spelt like it. */
    private boolean isLabel(Sort slot) {
        return slot.kind() == Sort.Kind.NAMES && !grammar.bindable.contains(slot);
    }

    private void collectNames(Term term, Set<Term> names, int depth) {
        budget.step(Position.START);
        Budget.checkNesting(depth, Position.START);
        if (term instanceof Term.Name) {
            names.add(term);
        }
        for (Term part : term.parts()) {
            collectNames(part, names, depth + 1);
        }
    }

    /** Different names get different fresh ones, since each keeps its own as a prefix and adds a separator. */
    private Term fresh(Term name, Set<Term> taken) {
        String stem = ((Term.Name) name).text() + "_";
        int number = 0;
        do {
            budget.spend(stem.length(), Position.START);
            number++;
        } while (taken.contains(new Term.Name(stem + number)));
        return new Term.Name(stem + number);
    }
}
