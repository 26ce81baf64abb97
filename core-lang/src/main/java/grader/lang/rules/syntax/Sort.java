package grader.lang.rules.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A syntactic category. It is filled while its grammar is read, and does not change afterwards. */
public final class Sort {
    /** Where its terms come from, besides its productions. */
    public enum Kind {
        NAMES,
        INTEGERS,
        TABLES,
        TREES,
        /** Judgements, and the pieces of built-in notations. No metavariable stands for one. */
        NOTATION
    }

    private final String name;
    private final Kind kind;
    private final List<Production> productions = new ArrayList<>();
    private final List<Sort> included = new ArrayList<>();

    private final List<Sort> includers = new ArrayList<>();
    private final Set<Sort> closure = new LinkedHashSet<>(List.of(this));
    private boolean groupable = true;
    private Sort leaves = this;

    public Sort(String name, Kind kind) {
        this.name = name;
        this.kind = kind;
    }

    /** A notation for its metavariables and blanks, without any of its productions. */
    Sort bare() {
        Sort bare = new Sort(name, Kind.NOTATION);
        bare.leaves = this;
        return bare;
    }

    /** The sort of a metavariable that stands in its place. */
    Sort leaves() {
        return leaves;
    }

    /** Its first metavariable. */
    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public List<Production> productions() {
        return Collections.unmodifiableList(productions);
    }

    /** The sorts that are alternatives by themselves, as {@code n} is in {@code e ::= n | e + e}. */
    public List<Sort> included() {
        return Collections.unmodifiableList(included);
    }

    void add(Production production) {
        productions.add(production);
    }

    /** Whether each of its forms is also one of the other sort. */
    boolean refines(Sort other) {
        return closure.stream()
                .allMatch(sort -> other.includes(sort)
                        || (sort.kind == Kind.TREES && sort.productions.stream().allMatch(other::hasShapeOf)));
    }

    private boolean hasShapeOf(Production wanted) {
        return any(sort -> sort.productions.stream()
                .anyMatch(production ->
                        production.isConstructor() && production.shape().equals(wanted.shape())));
    }

    /** Whether each of its terms is one symbol or keyword. */
    boolean isOperators() {
        return kind == Kind.TREES
                && included.isEmpty()
                && productions.stream()
                        .allMatch(production -> production.items().size() == 1);
    }

    /** Whether a term of it may be put between parentheses. */
    boolean isGroupable() {
        return groupable;
    }

    void forbidGrouping() {
        groupable = false;
    }

    /** The other must not include this one. */
    void include(Sort other) {
        included.add(other);
        other.includers.add(this);
        absorb(other.closure);
    }

    private void absorb(Set<Sort> sorts) {
        if (closure.addAll(sorts)) {
            includers.forEach(includer -> includer.absorb(sorts));
        }
    }

    /** Itself, and the sorts that it includes at any remove. */
    public Set<Sort> closure() {
        return Collections.unmodifiableSet(closure);
    }

    /** Whether it is the other, or includes it at any remove. */
    public boolean includes(Sort other) {
        return closure.contains(other);
    }

    public boolean holds(Kind wanted) {
        return any(sort -> sort.kind == wanted);
    }

    /** Whether it, or a sort that it includes, passes the test. */
    public boolean any(Predicate<Sort> test) {
        for (Sort sort : closure) {
            if (test.test(sort)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return name;
    }
}
