package grader.lang.rules.proof;

import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Substitution;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Operator;
import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides side conditions, and computes the built-in functions. */
final class Conditions {
    /** Two terms that must be made equal. */
    record Equation(Term one, Term other) {}

    private static final Optional<List<List<Equation>>> NOT_YET = Optional.empty();
    private static final Optional<List<List<Equation>>> FALSE = Optional.of(List.of());
    private static final Optional<List<List<Equation>>> TRUE = Optional.of(List.of(List.of()));

    private final Unifier unifier;
    private final Substitution substitution;
    private final Budget budget;

    Conditions(Grammar grammar, Unifier unifier, Budget budget) {
        this.unifier = unifier;
        this.substitution = new Substitution(grammar, budget);
        this.budget = budget;
    }

    /**
     * Each way in which a condition can hold, or nothing while too little is known of its arguments.
     *
     * @param guess whether nothing else can be done, so that it may choose a fresh key or the table that was extended
     */
    Optional<List<List<Equation>>> ways(Term.Call condition, boolean guess) {
        budget.spend(condition.parts().size(), Position.START);
        List<Term> parts = condition.parts().stream().map(Unifier::follow).toList();
        Term first = parts.get(0);
        return switch (condition.builtin()) {
            case EQUAL ->
                first instanceof Term.Call function
                        ? result(function, parts.get(1), guess)
                        : equal(first, parts.get(1));
            case DIFFERENT -> different(first, parts.get(1));
            case AMONG ->
                Optional.of(parts.stream()
                        .skip(1)
                        .map(option -> List.of(new Equation(first, option)))
                        .toList());
            case COMPARE, COMPARE_NOT -> compare(parts, condition.builtin() == Builtin.COMPARE);
            case IN_DOMAIN, NOT_IN_DOMAIN ->
                domain(first, parts.get(1), condition.builtin() == Builtin.IN_DOMAIN, guess);
            case EXTEND, LOOK_UP, SUBSTITUTE, COMPUTE -> throw new AssertionError("A function is no condition");
        };
    }

    private Optional<List<List<Equation>>> result(Term.Call function, Term result, boolean guess) {
        List<Term> parts = function.parts().stream().map(Unifier::follow).toList();
        if (function.builtin() == Builtin.EXTEND) {
            return extend(parts, result, guess);
        }
        if (function.builtin() == Builtin.LOOK_UP) {
            if (!(parts.get(0) instanceof Term.Table table) || parts.get(1) instanceof Term.Unknown) {
                return NOT_YET;
            }
            Term value = isKey(parts.get(1)) ? table.entries().get(parts.get(1)) : null;
            return value == null ? FALSE : equal(value, result);
        }
        if (!parts.stream().allMatch(unifier::isGround)) {
            return NOT_YET;
        }
        return function.builtin() == Builtin.COMPUTE ? compute(parts, result) : equal(substitute(parts), result);
    }

    private Optional<List<List<Equation>>> extend(List<Term> parts, Term result, boolean guess) {
        Term key = parts.get(1);
        if (!isKey(key)) {
            return key instanceof Term.Unknown ? NOT_YET : FALSE;
        }
        if (parts.get(0) instanceof Term.Table table) {
            Map<Term, Term> entries = copy(table);
            entries.put(key, parts.get(2));
            return equal(new Term.Table(entries), result);
        }
        if (!guess || !(result instanceof Term.Table extended)) {
            return NOT_YET;
        }
        Map<Term, Term> others = copy(extended);
        Term value = others.remove(key);
        return value == null
                ? FALSE
                : Optional.of(List.of(List.of(
                        new Equation(parts.get(2), value), new Equation(parts.get(0), new Term.Table(others)))));
    }

    private static boolean isKey(Term term) {
        return term instanceof Term.Name || term instanceof Term.Int;
    }

    private Map<Term, Term> copy(Term.Table table) {
        budget.spend(table.entries().size(), Position.START);
        return new LinkedHashMap<>(table.entries());
    }

    private Term substitute(List<Term> parts) {
        Map<Term, Term> replacements = new HashMap<>();
        for (int at = 1; at < parts.size(); at += 2) {
            replacements.put(parts.get(at), unifier.resolve(parts.get(at + 1)));
        }
        return substitution.apply(unifier.resolve(parts.get(0)), replacements);
    }

    private Optional<List<List<Equation>>> compute(List<Term> parts, Term result) {
        Optional<Operator> operator = Operator.ofSymbol(symbolOf(parts.get(1)));
        if (operator.isEmpty()
                || !(parts.get(0) instanceof Term.Int left)
                || !(parts.get(2) instanceof Term.Int right)) {
            return FALSE;
        }
        if (operator.get() == Operator.DIV && right.value().signum() == 0) {
            return FALSE;
        }
        return equal(new Term.Int(operator.get().apply(left.value(), right.value(), budget, Position.START)), result);
    }

    private Optional<List<List<Equation>>> compare(List<Term> parts, boolean wanted) {
        if (parts.stream().anyMatch(Term.Unknown.class::isInstance)) {
            return NOT_YET;
        }
        if (!(parts.get(0) instanceof Term.Int left) || !(parts.get(2) instanceof Term.Int right)) {
            return FALSE;
        }
        int order = left.value().compareTo(right.value());
        return switch (symbolOf(parts.get(1))) {
            case "<" -> truth((order < 0) == wanted);
            case ">" -> truth((order > 0) == wanted);
            case "≤" -> truth((order <= 0) == wanted);
            case "≥" -> truth((order >= 0) == wanted);
            case "=" -> truth((order == 0) == wanted);
            case "≠" -> truth((order != 0) == wanted);
            default -> FALSE;
        };
    }

    private static String symbolOf(Term operator) {
        if (operator instanceof Term.Node node) {
            return node.production().shape();
        }
        return operator instanceof Term.Name name ? name.text() : "";
    }

    /** Terms differ once they cannot be unified, and are equal once that needs no binding. */
    private Optional<List<List<Equation>>> different(Term one, Term other) {
        int mark = unifier.mark();
        boolean unifiable = unifier.unify(one, other);
        boolean identical = unifier.mark() == mark;
        unifier.undo(mark);
        return unifiable && !identical ? NOT_YET : truth(!unifiable);
    }

    private Optional<List<List<Equation>>> domain(Term key, Term holder, boolean wanted, boolean guess) {
        if (!(holder instanceof Term.Table table)) {
            return NOT_YET;
        }
        if (!(key instanceof Term.Unknown unknown)) {
            return truth((isKey(key) && table.entries().containsKey(key)) == wanted);
        }
        if (!guess) {
            return NOT_YET;
        }
        return wanted
                ? Optional.of(copy(table).keySet().stream()
                        .map(each -> List.of(new Equation(key, each)))
                        .toList())
                : equal(key, fresh(unknown, table));
    }

    /** The address after the highest in use, or else the first of r1, r2… that is free. */
    private Term fresh(Term.Unknown key, Term.Table table) {
        Set<Term> taken = copy(table).keySet();
        if (key.sorts().stream().allMatch(sort -> sort.holds(Sort.Kind.INTEGERS))) {
            return new Term.Int(taken.stream()
                    .filter(Term.Int.class::isInstance)
                    .map(address -> ((Term.Int) address).value().add(BigInteger.ONE))
                    .reduce(BigInteger.ZERO, BigInteger::max));
        }
        int number = 1;
        while (taken.contains(new Term.Name("r" + number))) {
            number++;
        }
        return new Term.Name("r" + number);
    }

    private static Optional<List<List<Equation>>> equal(Term one, Term other) {
        return Optional.of(List.of(List.of(new Equation(one, other))));
    }

    private static Optional<List<List<Equation>>> truth(boolean holds) {
        return holds ? TRUE : FALSE;
    }
}
