package grader.lang.lazy;

import grader.lang.lazy.Term.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiPredicate;

/** Walks two terms side by side, up to the names of bound variables. */
final class Comparison {
    /** The largest subterms that differ at their roots. */
    record Difference(Term expected, Term found) {}

    private final Scope<Term> left = new Scope<>();
    private final Scope<Term> right = new Scope<>();

    static boolean same(Term one, Term other) {
        return one.extent().size() == other.extent().size() && new Comparison().sameTree(one, other);
    }

    static List<Difference> differences(Term expected, Term found) {
        List<Difference> differences = new ArrayList<>();
        new Comparison().collect(expected, found, differences);
        return differences;
    }

    /** Whether the two have the same root, and {@code test} holds of each pair of their parts, under their binders. */
    boolean congruent(Term one, Term other, BiPredicate<Term, Term> test) {
        if (!sameRoot(one, other)) {
            return false;
        }
        List<Part> ones = one.parts();
        List<Part> others = other.parts();
        boolean holds = true;
        for (int i = 0; holds && i < ones.size(); i++) {
            ones.get(i).binds().forEach(name -> left.enter(name, one));
            others.get(i).binds().forEach(name -> right.enter(name, other));
            holds = test.test(ones.get(i).term(), others.get(i).term());
            left.leave(ones.get(i).binds().size());
            right.leave(others.get(i).binds().size());
        }
        return holds;
    }

    private boolean sameTree(Term one, Term other) {
        return congruent(one, other, this::sameTree);
    }

    private boolean collect(Term expected, Term found, List<Difference> differences) {
        if (!congruent(expected, found, (one, other) -> collect(one, other, differences))) {
            differences.add(new Difference(expected, found));
        }
        return true;
    }

    private boolean sameRoot(Term one, Term other) {
        if (one instanceof Term.Var x && other instanceof Term.Var y) {
            OptionalInt binder = left.distance(x.name());
            return binder.equals(right.distance(y.name()))
                    && (binder.isPresent() || x.name().equals(y.name()));
        }
        if (one instanceof Term.Num m && other instanceof Term.Num n) {
            return m.value().equals(n.value());
        }
        if (one instanceof Term.Prim p && other instanceof Term.Prim q) {
            return p.primitive() == q.primitive();
        }
        return one.getClass() == other.getClass();
    }
}
