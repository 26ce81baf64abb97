package grader.lang.aps.typing;

import grader.lang.aps.syntax.Type;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import grader.lang.source.Text;
import org.jspecify.annotations.Nullable;

/**
 * Compares types by structure. Every name has a declared type, so an open type belongs to one expression only, and
 * needs no unification variable.
 */
final class Agreement {
    private static final Text STORABLE = new Text(
            "a storable type (`int`, `bool` or a vector of such)",
            "un type stockable (`int`, `bool` ou un vecteur de tels types)");

    private final Budget budget;

    Agreement(Budget budget) {
        this.budget = budget;
    }

    /** The type that is an instance of both. */
    Type require(Rule rule, Type expected, Type found, Position at) {
        Type common = common(expected, found, at);
        if (common == null) {
            throw rule.mismatch(expected == Type.Base.OPEN ? STORABLE : Rule.quoted(expected), found, at);
        }
        return common;
    }

    /** Checks that a declared type puts only storable types in cells. */
    void checkDeclared(Rule rule, Type type, Position at) {
        if (type instanceof Type.Vec vec) {
            require(rule, Type.Base.OPEN, vec.element(), at);
        } else if (type instanceof Type.Ref ref) {
            require(rule, Type.Base.OPEN, ref.content(), at);
        } else if (type instanceof Type.Arrow arrow) {
            for (Type parameter : arrow.parameters()) {
                checkDeclared(rule, parameter, at);
            }
            checkDeclared(rule, arrow.result(), at);
        }
    }

    private @Nullable Type common(Type one, Type other, Position at) {
        budget.step(at);
        if (one == Type.Base.OPEN || other == Type.Base.OPEN) {
            Type fixed = one == Type.Base.OPEN ? other : one;
            return fixed.isStorable() ? fixed : null;
        } else if (one instanceof Type.Vec left && other instanceof Type.Vec right) {
            Type element = common(left.element(), right.element(), at);
            return element == null ? null : new Type.Vec(element);
        } else if (one instanceof Type.Ref left && other instanceof Type.Ref right) {
            return common(left.content(), right.content(), at) == null ? null : one;
        } else if (one instanceof Type.Arrow left && other instanceof Type.Arrow right) {
            return commonArrow(left, right, at);
        }
        return one instanceof Type.Base && one.equals(other) ? one : null;
    }

    private @Nullable Type commonArrow(Type.Arrow one, Type.Arrow other, Position at) {
        if (one.parameters().size() != other.parameters().size()) {
            return null;
        }
        for (int i = 0; i < one.parameters().size(); i++) {
            if (common(one.parameters().get(i), other.parameters().get(i), at) == null) {
                return null;
            }
        }
        Type result = common(one.result(), other.result(), at);
        return result == null ? null : new Type.Arrow(one.parameters(), result);
    }
}
