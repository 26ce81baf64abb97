package grader.lang.lazy;

import grader.lang.lazy.Comparison.Difference;
import grader.lang.lazy.Substitution.Manner;
import grader.lang.program.Slip;
import grader.lang.program.Slip.Kind;
import grader.lang.program.SmallSteps;
import grader.lang.source.Budget;
import grader.lang.source.Text;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Names the mistake in a wrong step, by making each known mistake and comparing with what the student wrote. */
final class Diagnosis {
    private static final Text WRONG_BRANCH =
            new Text("Wrong branch: `{0}` reduces to `{1}`.", "Mauvaise branche : `{0}` se réduit en `{1}`.");
    private static final Text ARITHMETIC = new Text(
            "Arithmetic slip: `{0}` is `{1}`, not `{2}`.", "Erreur de calcul : `{0}` vaut `{1}`, et non `{2}`.");
    private static final Text CAPTURE = new Text(
            "Variable capture: a free variable fell under a binder of the same name. Rename that binder first.",
            "Capture de variable : une variable libre est passée sous un lieur du même nom. Renommez-le d'abord.");
    private static final Text THROUGH_BINDER = new Text(
            "Variable capture: an inner binder of the same name hides the variable, and substitution stops there.",
            "Capture de variable : un lieur interne du même nom masque la variable, et la substitution s'y arrête.");
    private static final Text LEFT_BEHIND = new Text(
            "Incomplete substitution: every free `{0}` must be replaced, here by `{1}`.",
            "Substitution incomplète : chaque `{0}` libre doit être remplacé, ici par `{1}`.");
    private static final Text ARGUMENT_FIRST = new Text(
            "Argument evaluated first: `{0}` is passed as it is, and only evaluated where its value is needed.",
            "Argument évalué d'abord : `{0}` est passé tel quel, et n'est évalué que là où sa valeur est nécessaire.");
    private static final Text WRONG_REDEX = new Text(
            "Wrong redex: `{0}` must wait. The one to reduce is `{1}`.",
            "Mauvais radical : `{0}` doit attendre. Celui à réduire est `{1}`.");
    private static final Text WRONG_COPY = new Text(
            "Wrong redex: a step reduces only the copy of `{0}` whose value is needed now.",
            "Mauvais radical : une étape ne réduit que la copie de `{0}` dont la valeur est nécessaire maintenant.");
    private static final Text MISCOPIED =
            new Text("`{0}` stands where `{1}` should.", "`{0}` figure là où il faudrait `{1}`.");

    private final Term state;
    private final Term expected;
    private final Term written;
    private final Budget budget;
    private final Focus focus;
    private final Term redex;
    private final List<Difference> differences;

    Diagnosis(Term state, SmallSteps.Step<Term> step, Term written, Budget budget) {
        this.state = state;
        this.expected = step.next();
        this.written = written;
        this.budget = budget;
        this.focus = Focus.of(state);
        this.redex = step.redex();
        this.differences = Comparison.differences(expected, written);
    }

    Optional<Slip> slip() {
        return wrongBranch()
                .or(this::arithmetic)
                .or(() -> substituted(Manner.CAPTURING, CAPTURE))
                .or(() -> substituted(Manner.THROUGH_BINDERS, THROUGH_BINDER))
                .or(this::reducedElsewhere)
                .or(this::leftBehind)
                .or(this::miscopied);
    }

    private Optional<Slip> wrongBranch() {
        HeadReduction reduction = new HeadReduction(Manner.RIGHT, budget);
        return reduction
                .otherBranch(redex)
                .filter(this::wasWrittenInTheHole)
                .map(other -> slip(Kind.WRONG_BRANCH, WRONG_BRANCH, redex, reduction.contract(redex)));
    }

    private Optional<Slip> arithmetic() {
        boolean computes = Call.complete(redex)
                .filter(call -> call.primitive().isArithmetic())
                .isPresent();
        return differences.stream()
                .findFirst()
                .filter(first -> computes && first.found() instanceof Term.Num && wasWrittenInTheHole(first.found()))
                .map(first -> slip(Kind.ARITHMETIC, ARITHMETIC, redex, first.expected(), first.found()));
    }

    private Optional<Slip> substituted(Manner manner, Text explanation) {
        boolean matches = wasWrittenInTheHole(new HeadReduction(manner, budget).contract(redex));
        return matches ? Optional.of(slip(Kind.CAPTURE, explanation)) : Optional.empty();
    }

    private Optional<Slip> reducedElsewhere() {
        List<Term> reduced = Detour.redexes(state, written, budget);
        return misplaced(reduced).map(slip -> new Slip(slip.kind(), slip.explanation(), reduced.size()));
    }

    private Optional<Slip> misplaced(List<Term> reduced) {
        List<Term> others = reduced.stream()
                .filter(other -> !Substitution.isSameObject(other, redex))
                .toList();
        if (others.isEmpty()) {
            // Substitution shares what it copies, so another copy of the redex is the same object.
            return reduced.isEmpty() ? Optional.empty() : Optional.of(slip(Kind.WRONG_REDEX, WRONG_COPY, redex));
        }
        Set<Term> delayed = Collections.newSetFromMap(new IdentityHashMap<>());
        collectDelayed(state, false, delayed);
        return others.stream()
                .filter(delayed::contains)
                .findFirst()
                .map(argument -> slip(Kind.ARGUMENT_FIRST, ARGUMENT_FIRST, argument))
                .or(() -> Optional.of(slip(Kind.WRONG_REDEX, WRONG_REDEX, others.get(0), redex)));
    }

    /** The subterms that call by value would evaluate and laziness leaves alone. */
    private static void collectDelayed(Term term, boolean isDelayed, Set<Term> delayed) {
        if (isDelayed) {
            delayed.add(term);
        }
        if (term instanceof Term.App app) {
            boolean forces =
                    Call.of(app).filter(call -> call.primitive().forced() > 0).isPresent();
            collectDelayed(app.function(), isDelayed, delayed);
            collectDelayed(app.argument(), isDelayed || !forces, delayed);
        } else if (term instanceof Term.Let let) {
            collectDelayed(let.bound(), true, delayed);
            collectDelayed(let.body(), isDelayed, delayed);
        } else {
            for (Term.Part part : term.parts()) {
                collectDelayed(part.term(), isDelayed, delayed);
            }
        }
    }

    private Optional<Slip> leftBehind() {
        Term binder = redex instanceof Term.App app ? app.function() : redex;
        List<String> replaced =
                binder.parts().stream().flatMap(part -> part.binds().stream()).toList();
        boolean onlyThose = differences.stream()
                .allMatch(each -> each.found() instanceof Term.Var left && replaced.contains(left.name()));
        return differences.stream()
                .findFirst()
                .filter(first -> onlyThose)
                .map(first -> slip(Kind.SUBSTITUTION, LEFT_BEHIND, first.found(), first.expected()));
    }

    /** A term is the expected one, badly copied, while no more than a third of it differs and the next is no nearer. */
    private Optional<Slip> miscopied() {
        int size = expected.extent().size();
        int changed = nodesIn(differences);
        boolean nextIsNearer = Reduction.once(expected, budget)
                .filter(next -> nodesIn(Comparison.differences(next.next(), written)) < changed)
                .isPresent();
        return differences.stream()
                .findFirst()
                .filter(first -> changed <= Math.max(2, size / 3) && 2 * changed < size && !nextIsNearer)
                .map(first -> slip(Kind.MISCOPIED, MISCOPIED, first.found(), first.expected()));
    }

    private static int nodesIn(List<Difference> differences) {
        return differences.stream()
                .mapToInt(each -> Math.max(
                        each.expected().extent().size(), each.found().extent().size()))
                .sum();
    }

    private boolean wasWrittenInTheHole(Term contracted) {
        return Comparison.same(focus.plug(contracted), written);
    }

    private static Slip slip(Kind kind, Text explanation, Term... quoted) {
        return new Slip(
                kind, explanation.with(Stream.of(quoted).map(Printer::excerpt).toArray()), 1);
    }
}
