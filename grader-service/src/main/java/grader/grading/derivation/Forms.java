package grader.grading.derivation;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Production;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The parts of a judgement: its results, and its inputs, which are its context or else its subject.
 *
 * <p>Once its blanks are filled, a metavariable in a judgement is a constant, such as the type {@code 'a}, and an
 * unknown is what nothing has determined yet.
 */
record Forms(Grammar grammar) {
    static Term.Meta blank(Sort sort, int slot) {
        return new Term.Meta("_:" + slot, sort);
    }

    static boolean isBlank(Term term) {
        return term instanceof Term.Meta meta && meta.name().contains(":");
    }

    /** A blank, or a name such as {@code Γ} that nothing defines. */
    static boolean isUnnamedTable(Term term) {
        return term instanceof Term.Meta meta && meta.sort().kind() == Sort.Kind.TABLES;
    }

    static Sort sortAt(Term.Node judgement, int slot) {
        return judgement.production().slots().get(slot).sort();
    }

    /** Whether a slot is a table, stands before the turnstile, or is of the sort of one that does, as an output is. */
    static boolean isContext(Production form, int slot) {
        Sort sort = form.slots().get(slot).sort();
        int turnstile = form.items().indexOf(new Production.Literal("⊢"));
        return sort.kind() == Sort.Kind.TABLES
                || form.items().subList(0, Math.max(0, turnstile)).stream()
                        .anyMatch(item -> item instanceof Production.Slot before
                                && before.sort().equals(sort));
    }

    static IntStream slots(Term.Node judgement) {
        return IntStream.range(0, judgement.parts().size());
    }

    /** The judgement with an unknown in each of those slots. */
    static Term.Node freed(Term.Node judgement, IntPredicate slots) {
        return mapped(
                judgement,
                slot -> slots.test(slot)
                        ? new Term.Unknown(List.of(sortAt(judgement, slot)))
                        : judgement.parts().get(slot));
    }

    static Term.Node mapped(Term.Node judgement, IntFunction<Term> part) {
        return new Term.Node(
                judgement.production(), slots(judgement).mapToObj(part).toList());
    }

    boolean isResult(Term.Node judgement, int slot) {
        return grammar.formOf(judgement).outputs().contains(slot);
    }

    boolean isSubject(Term.Node judgement, int slot) {
        return !isResult(judgement, slot) && !isContext(judgement.production(), slot);
    }

    Term.Node asQuestion(Term.Node judgement) {
        return freed(judgement, slot -> isResult(judgement, slot));
    }

    Term.Node withResults(Term.Node judgement, Term.Node from) {
        return mapped(
                judgement,
                slot -> (isResult(judgement, slot) ? from : judgement).parts().get(slot));
    }

    List<Term> results(Term.Node judgement) {
        return slots(judgement)
                .filter(slot -> isResult(judgement, slot))
                .mapToObj(judgement.parts()::get)
                .toList();
    }

    /** Equal for judgements of one form about the same term. */
    Term.Node subject(Term.Node judgement) {
        return mapped(
                judgement,
                slot -> isSubject(judgement, slot) ? judgement.parts().get(slot) : Term.Table.EMPTY);
    }

    /** Those that a judgement can hold. */
    List<Sort> sorts() {
        List<Sort> sorts = new ArrayList<>(List.of(grammar.judgement()));
        for (int at = 0; at < sorts.size(); at++) {
            Stream<Sort> slots = sorts.get(at).productions().stream()
                    .flatMap(production -> production.slots().stream())
                    .map(Production.Slot::sort);
            Stream.concat(sorts.get(at).included().stream(), slots)
                    .distinct()
                    .filter(sort -> !sorts.contains(sort))
                    .forEachOrdered(sorts::add);
        }
        return sorts;
    }
}
