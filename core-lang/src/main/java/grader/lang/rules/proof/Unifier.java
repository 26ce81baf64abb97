package grader.lang.rules.proof;

import grader.lang.rules.syntax.Production;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Binds unknowns to make terms equal, and can take the bindings back. */
public final class Unifier {
    private final Budget budget;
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
        return resolve(term, 0);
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
    }

    public boolean isGround(Term term) {
        return !holds(term, Term.Unknown.class::isInstance, 0);
    }

    private Term resolve(Term term, int depth) {
        visit(depth);
        Term known = follow(term);
        List<Term> parts = new ArrayList<>();
        for (Term part : known.parts()) {
            parts.add(resolve(part, depth + 1));
        }
        return parts.isEmpty() ? known : known.withParts(parts);
    }

    private boolean unify(Term first, Term second, int depth) {
        visit(depth);
        Term one = follow(first);
        Term other = follow(second);
        if (one instanceof Term.Unknown unknown) {
            return unknown.equals(other) || bind(unknown, other);
        }
        if (other instanceof Term.Unknown unknown) {
            return bind(unknown, one);
        }
        if (one instanceof Term.Node node && other instanceof Term.Node otherNode) {
            return node.isLike(otherNode) && unifyAll(node.parts(), otherNode.parts(), depth);
        }
        if (one instanceof Term.Table table && other instanceof Term.Table otherTable) {
            Set<Term> keys = table.entries().keySet();
            return keys.equals(otherTable.entries().keySet())
                    && unifyAll(
                            table.parts(),
                            keys.stream().map(otherTable.entries()::get).toList(),
                            depth);
        }
        return one.equals(other);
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
        if (!unknown.sorts().stream().allMatch(sort -> belongs(value, sort, 0)) || holds(value, unknown::equals, 0)) {
            return false;
        }
        unknown.set(value);
        trail.add(unknown);
        return true;
    }

    private boolean belongs(Term term, Sort sort, int depth) {
        visit(depth);
        Term known = follow(term);
        if (known instanceof Term.Node node) {
            return sort.includes(node.production().sort())
                    || sort.any(
                            each -> each.productions().stream().anyMatch(production -> fits(node, production, depth)));
        }
        if (known instanceof Term.Name) {
            return sort.holds(Sort.Kind.NAMES);
        }
        if (known instanceof Term.Int) {
            return sort.holds(Sort.Kind.INTEGERS);
        }
        return !(known instanceof Term.Table) || sort.holds(Sort.Kind.TABLES);
    }

    private boolean fits(Term.Node node, Production production, int depth) {
        return production.isConstructor()
                && production.shape().equals(node.production().shape())
                && IntStream.range(0, node.parts().size())
                        .allMatch(i -> belongs(
                                node.parts().get(i), production.slots().get(i).sort(), depth + 1));
    }

    private boolean holds(Term term, Predicate<Term> wanted, int depth) {
        visit(depth);
        Term known = follow(term);
        for (Term part : known.parts()) {
            if (holds(part, wanted, depth + 1)) {
                return true;
            }
        }
        return wanted.test(known);
    }

    private void visit(int depth) {
        budget.step(Position.START);
        Budget.checkNesting(depth, Position.START);
    }
}
