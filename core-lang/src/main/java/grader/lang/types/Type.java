package grader.lang.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A simple type. Unknowns are filled in by a {@link Unifier}, and never change once inference is done. */
public sealed interface Type {
    /** The type that this one stands for, through any unknowns that were solved. */
    default Type resolved() {
        Type end = this;
        while (end instanceof Unknown unknown && unknown.solution != null) {
            end = unknown.solution;
        }
        // Shortens the chain, so that no program makes it slow to follow.
        Type link = this;
        while (link instanceof Unknown unknown && unknown.solution != null) {
            link = unknown.solution;
            unknown.solution = end;
        }
        return end;
    }

    default List<Type> parts() {
        return List.of();
    }

    /** The same constructor on other {@link #parts()}. */
    default Type withParts(List<Type> parts) {
        return this;
    }

    /** The integers, which some courses call {@code nat}. */
    record Int() implements Type {}

    /** The type of {@code ()}. */
    record Unit() implements Type {}

    /** Functions. */
    record Arrow(Type from, Type to) implements Type {
        @Override
        public List<Type> parts() {
            return List.of(from, to);
        }

        @Override
        public Type withParts(List<Type> parts) {
            return new Arrow(parts.get(0), parts.get(1));
        }
    }

    /** Lists. */
    record ListOf(Type element) implements Type {
        @Override
        public List<Type> parts() {
            return List.of(element);
        }

        @Override
        public Type withParts(List<Type> parts) {
            return new ListOf(parts.get(0));
        }
    }

    /** References. */
    record RefOf(Type content) implements Type {
        @Override
        public List<Type> parts() {
            return List.of(content);
        }

        @Override
        public Type withParts(List<Type> parts) {
            return new RefOf(parts.get(0));
        }
    }

    /** A type variable. Two are the same only when they are the same object. */
    final class Unknown implements Type {
        private @Nullable Type solution;
        private int level;

        public Unknown() {
            this(0);
        }

        /** Its level is the number of definitions around it that may be generalised. */
        public Unknown(int level) {
            this.level = level;
        }

        int level() {
            return level;
        }

        void lowerTo(int outer) {
            level = Math.min(level, outer);
        }

        void solve(Type type) {
            solution = type;
        }
    }
}
