package grader.lang.rules.proof;

import grader.lang.rules.syntax.Production;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds unknowns to make terms equal, and can take the bindings back. */
public final class Unifier {
    private static final int CELLS_PER_PART = 4;

    /** A smaller term is quicker to walk again than to remember. */
    private static final int WORTH_REMEMBERING = 16;

    /** A term that had no unknown left when the trail was so long. */
    private record Settled(Term term, int mark) {}

    private final Budget budget;
    private final Deque<Settled> settled = new ArrayDeque<>();
    private final Set<Term> ground = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Term.Unknown> trail = new ArrayList<>();

    public Unifier(Budget budget) {
        this.budget = budget;
    }

    /** What an unknown is bound to, at the top only. */
    public static Term follow(Term term) {
        Term current = term;
        while (current instanceof Term.Unknown unknown && unknown.value() != null) {
            current = unknown.value();
        }
        return current;
    }

    /** The term with all its bound unknowns replaced, which no later binding or undoing changes but at its unknowns. */
    public Term resolve(Term term) {
        return resolve(term, 0, budget.stepsSpent());
    }

    /** When it fails, some bindings may have been made, for {@link #undo} to take back. */
    public boolean unify(Term one, Term other) {
        return unify(one, other, 0);
    }

    public int mark() {
        return trail.size();
    }

    public void undo(int mark) {
        while (trail.size() > mark) {
            trail.remove(trail.size() - 1).set(null);
        }
        while (!settled.isEmpty() && settled.getFirst().mark() > mark) {
            ground.remove(settled.pop().term());
        }
    }

    public boolean isGround(Term term) {
        return scan(term, null, 0) == Finding.GROUND;
    }

    /** Checks that so many cells fit. They are not kept on the budget, since a search may be dropped at any time. */
    void checkMemory(long cells) {
        try {
            budget.allocate(cells, Position.START);
        } finally {
            budget.release(cells);
        }
    }

    private Term resolve(Term term, int depth, long start) {
        visit(depth);
        checkMemory(CELLS_PER_PART * (budget.stepsSpent() - start));
        Term known = follow(term);
        List<Term> parts = new ArrayList<>();
        for (Term part : known.parts()) {
            parts.add(resolve(part, depth + 1, start));
        }
        return parts.isEmpty() ? known : known.withParts(List.copyOf(parts));
    }

    @SuppressWarnings("ReferenceEquality") // environments share their closures, and walking them can be exponential
    private boolean unify(Term first, Term second, int depth) {
        visit(depth);
        Term one = follow(first);
        Term other = follow(second);
        if (one == other) {
            return true;
        }
        if (one instanceof Term.Unknown unknown) {
            return bind(unknown, other);
        }
        if (other instanceof Term.Unknown unknown) {
            return bind(unknown, one);
        }
        if (one instanceof Term.Node node && other instanceof Term.Node otherNode) {
            return node.isLike(otherNode) && unifyAll(node.parts(), otherNode.parts(), depth);
        }
        if (one instanceof Term.Table table && other instanceof Term.Table otherTable) {
            Set<Term> keys = table.entries().keySet();
            budget.spend(keys.size(), Position.START);
            return keys.equals(otherTable.entries().keySet())
                    && unifyAll(
                            table.parts(),
                            keys.stream().map(otherTable.entries()::get).toList(),
                            depth);
        }
        return one.getClass().equals(other.getClass()) && one.equals(other);
    }

    private boolean unifyAll(List<Term> some, List<Term> others, int depth) {
        for (int i = 0; i < some.size(); i++) {
            if (!unify(some.get(i), others.get(i), depth + 1)) {
                return false;
            }
        }
        return true;
    }

    private boolean bind(Term.Unknown unknown, Term value) {
        if (value instanceof Term.Unknown other && !other.sorts().containsAll(unknown.sorts())) {
            Term.Unknown both = new Term.Unknown(Stream.concat(unknown.sorts().stream(), other.sorts().stream())
                    .distinct()
                    .toList());
            return bind(unknown, both) && bind(other, both);
        }
        if (scan(value, unknown, 0) == Finding.CYCLE) {
            return false;
        }
        for (Sort sort : unknown.sorts()) {
            if (!(value instanceof Term.Unknown) && !belongs(value, sort, 0)) {
                return false;
            }
        }
        unknown.set(value);
        trail.add(unknown);
        return true;
    }

    /** Whether a term can be of a sort. Its unknowns are narrowed, so that it stays so. */
    private boolean belongs(Term term, Sort sort, int depth) {
        visit(depth);
        Term known = follow(term);
        if (known instanceof Term.Unknown unknown) {
            return unknown.sorts().stream().anyMatch(sort::includes) || bind(unknown, new Term.Unknown(List.of(sort)));
        }
        if (known instanceof Term.Node node) {
            return sort.includes(node.production().sort()) || fits(node, sort, depth);
        }
        if (known instanceof Term.Name) {
            return sort.holds(Sort.Kind.NAMES);
        }
        if (known instanceof Term.Int) {
            return sort.holds(Sort.Kind.INTEGERS);
        }
        return !(known instanceof Term.Table) || sort.holds(Sort.Kind.TABLES);
    }

    /** Whether another sort has a production of the same shape, as values do for some terms. */
    private boolean fits(Term.Node node, Sort sort, int depth) {
        int mark = mark();
        for (Sort each : sort.closure()) {
            for (Production production : each.productions()) {
                boolean fits = production.isConstructor()
                        && production.shape().equals(node.production().shape());
                for (int slot = 0; fits && slot < node.parts().size(); slot++) {
                    fits = belongs(
                            node.parts().get(slot), production.slots().get(slot).sort(), depth + 1);
                }
                if (fits) {
                    return true;
                }
                undo(mark);
            }
        }
        return false;
    }

    /** What a term holds, from the least to the most. */
    private enum Finding {
        GROUND,
        OPEN,
        CYCLE
    }

    private Finding scan(Term term, Term.@Nullable Unknown sought, int depth) {
        visit(depth);
        Term known = follow(term);
        if (known instanceof Term.Unknown) {
            return known.equals(sought) ? Finding.CYCLE : Finding.OPEN;
        }
        if (ground.contains(known)) {
            return Finding.GROUND;
        }
        long before = budget.stepsSpent();
        Finding worst = Finding.GROUND;
        for (Term part : known.parts()) {
            Finding finding = scan(part, sought, depth + 1);
            worst = finding.compareTo(worst) > 0 ? finding : worst;
        }
        if (worst == Finding.GROUND && budget.stepsSpent() - before >= WORTH_REMEMBERING) {
            ground.add(known);
            settled.push(new Settled(known, mark()));
        }
        return worst;
    }

    private void visit(int depth) {
        budget.step(Position.START);
        Budget.checkNesting(depth, Position.START);
    }
}
