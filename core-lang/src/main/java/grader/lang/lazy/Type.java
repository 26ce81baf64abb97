package grader.lang.lazy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A simple type. Unknowns are filled in by {@link Inference}, and never change once it is done. */
sealed interface Type {
    /** The type that this one stands for, through any unknowns that were solved. */
    default Type resolved() {
        Type type = this;
        while (type instanceof Unknown unknown && unknown.solution != null) {
            type = unknown.solution;
        }
        return type;
    }

    default List<Type> parts() {
        return List.of();
    }

    record Int() implements Type {}

    record Arrow(Type from, Type to) implements Type {
        @Override
        public List<Type> parts() {
            return List.of(from, to);
        }
    }

    record ListOf(Type element) implements Type {
        @Override
        public List<Type> parts() {
            return List.of(element);
        }
    }

    /** A type variable. Two are the same only when they are the same object. */
    final class Unknown implements Type {
        private @Nullable Type solution;

        void solve(Type type) {
            solution = type;
        }
    }
}
