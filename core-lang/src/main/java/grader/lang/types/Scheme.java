package grader.lang.types;

import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** A type whose unknowns above some level stand for any type. */
public record Scheme(Type type, int genericAbove) {
    public static Scheme monomorphic(Type type) {
        return new Scheme(type, Integer.MAX_VALUE);
    }

    /** A copy with new unknowns of the given level in place of the generic ones. */
    public Type instance(int level, Budget budget, Position at) {
        return genericAbove == Integer.MAX_VALUE ? type : new Copier(level, budget, at).copy(type, 1);
    }

    /** Keeps the sharing of parts, without which a copy can be exponentially larger. */
    private final class Copier {
        private final IdentityHashMap<Type, Type> copies = new IdentityHashMap<>(4);
        private final int level;
        private final Budget budget;
        private final Position at;

        Copier(int level, Budget budget, Position at) {
            this.level = level;
            this.budget = budget;
            this.at = at;
        }

        Type copy(Type part, int nesting) {
            Budget.checkNesting(nesting, at);
            Type original = part.resolved();
            Type copy = copies.get(original);
            if (copy != null) {
                return copy;
            }
            budget.allocate(1, at);
            List<Type> parts = new ArrayList<>();
            for (Type inner : original.parts()) {
                parts.add(copy(inner, nesting + 1));
            }
            boolean generic = original instanceof Type.Unknown unknown && unknown.level() > genericAbove;
            copy = generic ? new Type.Unknown(level) : original.withParts(parts);
            copies.put(original, copy);
            return copy;
        }
    }
}
