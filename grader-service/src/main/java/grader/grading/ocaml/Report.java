package grader.grading.ocaml;

import grader.grading.kind.Mark;
import grader.grading.ocaml.answer.Fitting;
import grader.grading.ocaml.data.Notation;
import grader.grading.ocaml.data.Specimen;
import grader.grading.ocaml.run.Ending;
import grader.grading.ocaml.suite.Grade;
import grader.grading.ocaml.suite.Group;
import grader.grading.ocaml.suite.Wanted;
import grader.lang.ocaml.typing.Value;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import java.util.List;
import java.util.Optional;

/** Turns the examination of one function into marks. */
final class Report {
    /** Units in a weight of 1, so that a share of the inputs is a whole number. */
    static final int UNIT = 3600;

    private static final Text CHECK = new Text("{0}: {1}", "{0} : {1}");
    private static final Text ALL_RIGHT = new Text("Right on {0} inputs.", "Juste sur {0} entrées.");
    private static final Text SOME_RIGHT = new Text("Right on {0} of {1} inputs.", "Juste sur {0} entrées sur {1}.");
    private static final Text EXCUSED = new Text(
            "The others fail for a mistake that another check counts.",
            "Les autres échouent à cause d'une erreur qui est comptée ailleurs.");
    private static final Text CONSTANT = new Text(
            "Your function answers `{0}` whatever its input, which earns nothing.",
            "Votre fonction répond `{0}` quelle que soit son entrée, ce qui ne rapporte rien.");
    private static final Text REFUGE = new Text(
            "Answering `{0}` in most cases earns no partial credit.",
            "Répondre `{0}` dans la plupart des cas ne donne pas de points partiels.");
    private static final Text TOO_SLOW = new Text(
            "A person will mark this, since the function is too slow to be tested in full.",
            "Un correcteur examinera ceci, car la fonction est trop lente pour être testée entièrement.");
    private static final Text REVIEW = new Text("A person will mark this.", "Un correcteur examinera ceci.");
    private static final Text NOT_GENERAL = new Text(
            "The results are right, but `{0}` has the type `{1}`, which is less general than `{2}`.",
            "Les résultats sont justes, mais `{0}` a le type `{1}`, qui est moins général que `{2}`.");

    private final Wanted wanted;
    private final Fitting.Fit fit;
    private final boolean leavesCasesOut;
    private final Judge judge;
    private final Examination examination;

    Report(Wanted wanted, Fitting.Fit fit, boolean leavesCasesOut) {
        this.leavesCasesOut = leavesCasesOut;
        this.wanted = wanted;
        this.fit = fit;
        this.judge = new Judge(wanted.subject(), fit.callable());
        this.examination = new Examination(wanted, judge);
    }

    long spent() {
        return judge.spent();
    }

    List<Mark> marks() {
        List<Tally> tallies = examination.run();
        Optional<Tally> failed =
                tallies.stream().filter(tally -> tally.worst().isPresent()).findFirst();
        Optional<Specimen> constant = failed.flatMap(any -> examination.constant());
        if (failed.isPresent() && constant.isPresent()) {
            Text proof = told(failed.get().group(), failed.get().worst().orElseThrow());
            Text message = CONSTANT.with(Notation.of(constant.get())).then(proof);
            return List.of(
                    located(Mark.wrong(Text.of(wanted.name()), wanted.weight() * UNIT, Mistake.CONSTANT, message)));
        }
        return tallies.stream().map(this::mark).map(this::located).toList();
    }

    private Mark mark(Tally tally) {
        Group group = tally.group();
        Text name =
                group.name().equals(Text.of(wanted.name())) ? group.name() : CHECK.with(wanted.name(), group.name());
        int weight = group.weight() * UNIT;
        if (tally.worst().isEmpty()) {
            return tally.isCutShort() ? Mark.needsReview(name, weight, TOO_SLOW) : right(tally, name, weight);
        }
        Finding found = tally.worst().get();
        Finding smallest = judge.confirm(group, examination.shrink(group, found));
        Finding shown = smallest.passes() ? judge.confirm(group, found) : smallest;
        boolean unfinished = tally.isCutShort() && !shown.stopped() && (group.shared() || shown.grade() != Grade.FAIL);
        if (shown.passes() || unfinished || (shown.stopped() && judge.isSlow())) {
            return Mark.needsReview(name, weight, TOO_SLOW);
        }
        boolean elided = leavesCasesOut
                && shown.ending() instanceof Ending.Raised raised
                && raised.unmatchedLine().isPresent();
        if (elided || shown.grade() == Grade.UNSURE || (group.shared() && tally.count(Grade.UNSURE) > 0)) {
            return Mark.needsReview(name, weight, told(group, shown).then(REVIEW));
        }
        return loss(tally, name, shown);
    }

    private Mark right(Tally tally, Text name, int weight) {
        if (!fit.general()) {
            Value definition = fit.definition();
            Text message = NOT_GENERAL.with(
                    definition.name(),
                    Excerpt.of(definition.type()),
                    wanted.subject().signature().written());
            return Mark.mistaken(name, weight / 2, weight, Mistake.NOT_GENERAL, message);
        }
        Text message = ALL_RIGHT.with(tally.count(Grade.PASS));
        return Mark.right(name, weight, tally.hasExcuses() ? message.then(EXCUSED) : message);
    }

    private Mark loss(Tally tally, Text name, Finding shown) {
        Group group = tally.group();
        int weight = group.weight() * UNIT;
        Text message = told(group, shown);
        boolean halves = group.shared() ? tally.count(Grade.HALF) > 0 : shown.grade() == Grade.HALF;
        Monotony monotony = new Monotony(wanted.subject().signature());
        tally.findings().forEach(finding -> monotony.add(finding.example(), finding.ending()));
        Optional<Specimen> refuge = halves ? monotony.refuge() : Optional.empty();
        int half = halves && refuge.isEmpty() ? weight / 2 : 0;
        long earned = half;
        if (group.shared()) {
            int inputs = tally.isCutShort()
                    ? Math.max(group.examples().size(), tally.findings().size())
                    : tally.findings().size();
            earned = ((long) weight * tally.count(Grade.PASS) + (long) half * tally.count(Grade.HALF)) / inputs;
            message = message.then(SOME_RIGHT.with(tally.count(Grade.PASS), inputs));
        }
        if (refuge.isPresent()) {
            message = message.then(REFUGE.with(Notation.of(refuge.get())));
        }
        return Mark.mistaken(name, (int) (fit.general() ? earned : earned / 2), weight, shown.mistake(), message);
    }

    private Text told(Group group, Finding finding) {
        return new Account(wanted.subject(), fit.definition().name(), judge).of(group, finding);
    }

    private Mark located(Mark mark) {
        return mark.atLine(fit.definition().code().at().line());
    }
}
