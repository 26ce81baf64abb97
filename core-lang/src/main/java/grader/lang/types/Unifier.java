package grader.lang.types;

import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.types.Type.Unknown;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Makes two types equal, for the term at one place. */
public record Unifier(Budget budget, Position at) {
    private static final Text MISMATCH = new Text(
            "`{0}` has type `{1}`, but rule {2} needs `{3}`", "`{0}` a le type `{1}`, mais la règle {2} demande `{3}`");
    private static final Text CIRCULAR = new Text(
            "`{0}` has type `{1}`, but rule {2} needs `{3}`, and no type contains itself",
            "`{0}` a le type `{1}`, mais la règle {2} demande `{3}`, et aucun type ne se contient lui-même");

    private enum Unified {
        YES,
        MISMATCH,
        CIRCULAR
    }

    /** Throws a type error that quotes the term and names the rule and both types, when they cannot be equal. */
    public void require(Enum<?> rule, Supplier<String> term, Type found, Type needed) {
        Unified unified = unify(needed, found, 1);
        if (unified != Unified.YES) {
            TypeNotation notation = new TypeNotation(budget);
            Text reason = (unified == Unified.CIRCULAR ? CIRCULAR : MISMATCH)
                    .with(
                            term.get(),
                            Excerpt.of(notation.show(found, at)),
                            rule.name().replace('_', '-'),
                            Excerpt.of(notation.show(needed, at)));
            throw new Fault(Fault.Kind.TYPE, at, reason);
        }
    }

    private Unified unify(Type one, Type other, int nesting) {
        budget.step(at);
        Budget.checkNesting(nesting, at);
        Type left = one.resolved();
        Type right = other.resolved();
        if (left instanceof Unknown unknown) {
            return solve(unknown, right);
        }
        if (right instanceof Unknown unknown) {
            return solve(unknown, left);
        }
        Unified unified = left.getClass() == right.getClass() ? Unified.YES : Unified.MISMATCH;
        for (int i = 0; unified == Unified.YES && i < left.parts().size(); i++) {
            unified = unify(left.parts().get(i), right.parts().get(i), nesting + 1);
        }
        return unified;
    }

    private Unified solve(Unknown unknown, Type type) {
        if (unknown.equals(type)) {
            return Unified.YES;
        }
        Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
        Deque<Type> waiting = new ArrayDeque<>(List.of(type));
        while (!waiting.isEmpty()) {
            budget.step(at);
            Type part = waiting.pop().resolved();
            if (unknown.equals(part)) {
                return Unified.CIRCULAR;
            }
            if (part instanceof Unknown inner) {
                inner.lowerTo(unknown.level());
            } else if (seen.add(part)) {
                waiting.addAll(part.parts());
            }
        }
        unknown.solve(type);
        return Unified.YES;
    }
}
