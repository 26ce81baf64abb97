package grader.grading.derivation;

import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Position;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Completes a line. Only what repeats may be left out: a binding written on some line, or a part of the goal. */
final class Elisions {
    private final Solver solver;
    private final Forms forms;
    private final Filler filler;
    private final Set<Term> partsOfTheGoal;

    /** For each key, the values that it is seen to have, which may hold blanks. */
    private final Map<Term, Set<Term>> shown = new HashMap<>();

    Elisions(Solver solver, Goal goal, Outline outline) {
        this.solver = solver;
        this.forms = new Forms(solver.grammar());
        this.filler = new Filler(solver);
        this.partsOfTheGoal = Terms.all(goal.judgement()).collect(Collectors.toSet());
        show(goal.judgement());
        outline.lines().forEach(line -> line.readings().forEach(this::show));
    }

    /** A name such as {@code Γ}, in the conclusion, stands for the goal's own environment on every line. */
    void nameTables(Term.Node conclusion, Term.Node goal) {
        for (int slot = 0; slot < goal.parts().size(); slot++) {
            Term part = conclusion.parts().get(slot);
            if (part instanceof Term.Meta meta && !Forms.isBlank(meta) && !forms.isResult(goal, slot)) {
                filler.name(meta.name(), goal.parts().get(slot));
            }
        }
    }

    /** From now on its bindings may be left out. */
    void show(Term judgement) {
        Terms.all(judgement).forEach(part -> {
            solver.budget().step(Position.START);
            if (part instanceof Term.Table table) {
                table.entries().forEach(this::show);
            } else if (part instanceof Term.Call call && call.builtin() == Builtin.EXTEND) {
                show(
                        filler.fill(call.parts().get(1), Term.Table.EMPTY),
                        call.parts().get(2));
            }
        });
    }

    private void show(Term key, Term value) {
        if (!Forms.isBlank(value)) {
            shown.computeIfAbsent(key, first -> new HashSet<>()).add(value);
        }
    }

    /** The bindings of a judgement's tables that no line shows. */
    Term.Table hidden(Term.Node judgement) {
        Map<Term, Term> hidden = new LinkedHashMap<>();
        for (Term part : judgement.parts()) {
            if (part instanceof Term.Table table) {
                table.entries().forEach((key, value) -> {
                    if (!isShown(key, value)) {
                        hidden.put(key, value);
                    }
                });
            }
        }
        return new Term.Table(hidden);
    }

    private boolean isShown(Term key, Term value) {
        Set<Term> values = shown.getOrDefault(key, Set.of());
        return values.contains(value)
                || values.stream().anyMatch(written -> solver.unifiable(filler.fill(written, value), value));
    }

    /** Fills in the inputs of a reading, which has the form of the expected judgement. Its results stay as written. */
    Term.Node withInputs(Term.Node reading, Term.Node expected) {
        boolean noSubject = Forms.slots(reading)
                .filter(slot -> forms.isSubject(reading, slot))
                .allMatch(slot -> Forms.isBlank(reading.parts().get(slot)));
        return Forms.mapped(reading, slot -> {
            Term part = reading.parts().get(slot);
            if (forms.isResult(reading, slot)) {
                return part;
            }
            return noSubject && forms.isSubject(reading, slot)
                    ? filler.constant("…")
                    : filler.fill(part, expected.parts().get(slot));
        });
    }

    /** Then its results. A memory that is left out is the one that results if some line shows it, or else unchanged. */
    Term.Node withResults(Term.Node claim) {
        Term.Node unchanged = Forms.mapped(
                claim,
                slot -> forms.isResult(claim, slot)
                        ? filler.fill(claim.parts().get(slot), inputLike(claim, slot))
                        : claim.parts().get(slot));
        if (forms.results(claim).stream().flatMap(Terms::all).noneMatch(Elisions::isLeftOut)) {
            return unchanged;
        }
        Term.Node question = forms.asQuestion(claim);
        Term.Node hinted = Forms.mapped(
                claim,
                slot -> (forms.isResult(claim, slot)
                                        && Terms.all(claim.parts().get(slot)).anyMatch(Elisions::isLeftOut)
                                ? question
                                : unchanged)
                        .parts()
                        .get(slot));
        return solver.derive(hinted)
                .map(Derivation::judgement)
                .map(truth -> Forms.mapped(
                        claim,
                        slot -> forms.isResult(claim, slot)
                                        && repeats(
                                                claim.parts().get(slot),
                                                truth.parts().get(slot),
                                                true)
                                ? filler.fill(
                                        claim.parts().get(slot), truth.parts().get(slot))
                                : unchanged.parts().get(slot)))
                .filter(filled -> hidden(filled).entries().size()
                        <= hidden(unchanged).entries().size())
                .orElse(unchanged);
    }

    /** Whether each blank of a result stands for a table, or for a piece of the goal within a larger result. */
    private boolean repeats(Term written, Term truth, boolean whole) {
        if (Forms.isBlank(written) && !Forms.isUnnamedTable(written)) {
            return !whole && !truth.parts().isEmpty() && partsOfTheGoal.contains(truth);
        }
        return !(written instanceof Term.Node node && truth instanceof Term.Node other && node.isLike(other))
                || Forms.slots(node)
                        .allMatch(slot ->
                                repeats(node.parts().get(slot), other.parts().get(slot), false));
    }

    private Term inputLike(Term.Node claim, int result) {
        return Forms.slots(claim)
                .filter(slot -> !forms.isResult(claim, slot) && Forms.isContext(claim.production(), slot))
                .filter(slot -> Forms.sortAt(claim, slot).equals(Forms.sortAt(claim, result)))
                .mapToObj(claim.parts()::get)
                .findFirst()
                .orElseGet(() -> filler.constant("…"));
    }

    private static boolean isLeftOut(Term term) {
        return Forms.isBlank(term) || Forms.isUnnamedTable(term);
    }
}
