package grader.lang.rules.syntax;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A term, a judgement or a side condition. In a rule it holds metavariables and calls, and in a search unknowns. */
public sealed interface Term {
    /** Its direct subterms. */
    default List<Term> parts() {
        return List.of();
    }

    /** The same construct over other parts, as many as {@link #parts()} gives. */
    default Term withParts(List<Term> parts) {
        return this;
    }

    /** A production of the grammar, with a term for each slot. Productions of one shape make equal nodes. */
    record Node(Production production, List<Term> parts) implements Term {
        public Node {
            production = production.variantFor(parts);
        }

        @Override
        public Term withParts(List<Term> others) {
            return new Node(production, others);
        }

        public boolean isLike(Node other) {
            return production.shape().equals(other.production.shape());
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Node node && isLike(node) && parts.equals(node.parts);
        }

        @Override
        public int hashCode() {
            return 31 * production.shape().hashCode() + parts.hashCode();
        }
    }

    /** A variable of the language, or the name of a reference. */
    record Name(String text) implements Term {}

    /** An integer. */
    record Int(BigInteger value) implements Term {}

    /** An environment or a memory. Its keys are names or integers, and their order does not count. */
    record Table(Map<Term, Term> entries) implements Term {
        public static final Table EMPTY = new Table(Map.of());

        @Override
        public List<Term> parts() {
            return List.copyOf(entries.values());
        }

        @Override
        public Term withParts(List<Term> values) {
            Map<Term, Term> changed = new LinkedHashMap<>();
            Iterator<Term> value = values.iterator();
            entries.keySet().forEach(key -> changed.put(key, value.next()));
            return new Table(changed);
        }
    }

    /** One occurrence of a metavariable, with the sort that its name or its place gives it. */
    record Meta(String name, Sort sort) implements Term {}

    /** A built-in function or side condition, still to be computed. */
    record Call(Builtin builtin, List<Term> parts) implements Term {
        @Override
        public Term withParts(List<Term> others) {
            return new Call(builtin, others);
        }
    }

    /** What a search has not determined yet. It belongs to one search, which binds it and unbinds it. */
    final class Unknown implements Term {
        private final List<Sort> sorts;
        private @Nullable Term value;

        /** Its value must be of all these sorts. */
        public Unknown(List<Sort> sorts) {
            this.sorts = sorts;
        }

        public List<Sort> sorts() {
            return sorts;
        }

        public @Nullable Term value() {
            return value;
        }

        public void set(@Nullable Term bound) {
            value = bound;
        }
    }
}
