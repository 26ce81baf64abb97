package grader.grading.derivation;

import grader.lang.rules.syntax.Term;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Judges a line in its place, then the lines beneath it. Each slip is laid at one node only. */
final class Judge {
    private final Context context;
    private final Forms forms;
    private final Set<Line> taken = new HashSet<>();

    Judge(Context context) {
        this.context = context;
        this.forms = context.forms();
    }

    boolean isFree(Line line) {
        return !taken.contains(line);
    }

    /** The line and all beneath it will fill no place. */
    void discard(Line line) {
        taken.addAll(line.all());
    }

    Optional<Step> step(Line line, Term.Node judgement) {
        return new StepFinder(
                        context,
                        line,
                        line.premises().stream().filter(this::isFree).toList(),
                        judgement)
                .find();
    }

    /**
     * Fills a place with a line of the same form.
     *
     * @param overruled whether the line's conclusion needs another result than the line's
     */
    void judge(Place place, Line line, boolean overruled) {
        taken.add(line);
        Fit fit = context.fit(line, place.needed()).orElseThrow();
        Term.Node claim = context.elisions().withResults(fit.claim());
        place.fill(line, claim);
        fit.slips().stream()
                .filter(slip -> !context.charged().contains(slip))
                .max(Comparator.comparing(Fit.Slip::inSubject))
                .ifPresent(slip -> place.blame(Flaw.slip(slip, place.needed(), forms)));
        context.charged().addAll(fit.slips());
        Term.Table hidden = context.elisions().hidden(claim);
        if (!hidden.entries().isEmpty()) {
            place.blame(Flaw.hidden(hidden));
        }
        context.elisions().show(claim);
        context.elisions().show(place.needed());

        Optional<Step> step = likeliestStep(place, fit, overruled);
        if (step.isEmpty()) {
            place.blame(Flaw.noRule(claim));
        } else {
            follow(place, line, step.get());
        }
        line.notes().stream()
                .filter(note -> note.isRefutedAt(claim, context.solver()))
                .filter(note -> note.isRefutedAt(place.needed(), context.solver()))
                .findFirst()
                .ifPresent(note -> place.blame(Flaw.falseNote(note)));
    }

    /** After a slip, the lines beneath may go on from what was written or from what should have been. */
    private Optional<Step> likeliestStep(Place place, Fit fit, boolean overruled) {
        Line line = fit.line();
        Term.Node mended = fit.slips().isEmpty() ? place.claim() : forms.withResults(place.needed(), place.claim());
        Optional<Step> best = step(line, mended);
        if (!fit.slips().isEmpty() && cost(best) > 0 && !(fit.miscopies() && place.isWrong())) {
            Optional<Step> asWritten = step(line, place.claim());
            best = cost(asWritten) < cost(best) ? asWritten : best;
        }
        Term.Node slipped = context.slipped(place.claim());
        if (cost(best) > 0 && !slipped.equals(place.claim())) {
            Optional<Step> asMeant = step(line, slipped);
            best = cost(asMeant) == 0 ? asMeant : best;
        }
        if (overruled && cost(best) > 0) {
            Optional<Step> asNeeded = step(line, place.needed());
            if (cost(asNeeded) < cost(best)) {
                best.flatMap(Step::failed)
                        .ifPresent(failed -> place.blame(
                                Flaw.condition(asNeeded.orElseThrow().rule().name(), failed)));
                place.blame(Flaw.wrongResult(asNeeded.orElseThrow(), place.claim(), forms));
                return asNeeded;
            }
        }
        return best;
    }

    private static int cost(Optional<Step> step) {
        return step.map(Step::cost).orElse(Integer.MAX_VALUE);
    }

    private void follow(Place place, Line line, Step step) {
        String rule = step.rule().name();
        place.concludeBy(rule);
        step.failed().ifPresent(condition -> place.blame(withFittingRule(Flaw.condition(rule, condition), place)));
        if (step.otherResult()) {
            place.blame(withFittingRule(Flaw.wrongResult(step, place.claim(), forms), place));
        }
        if (!line.rule().isEmpty() && !line.rule().equals(rule)) {
            place.blame(Flaw.wrongName(rule, line.rule()));
        }
        for (Step.Premise premise : step.premises()) {
            Place above = new Place(premise.needed());
            premise.line().ifPresent(written -> judge(above, written, premise.overruled() && premise.derivable()));
            boolean slipped = above.isWrong() || above.premises().stream().anyMatch(Place::isWrong);
            if ((premise.overruled() || !premise.derivable()) && !slipped) {
                place.blame(Flaw.mismatch(rule, premise));
            }
            if (premise.line().isPresent() || premise.derivable()) {
                place.premises().add(above);
            }
        }
    }

    private Flaw withFittingRule(Flaw flaw, Place place) {
        return context.solver()
                .derive(forms.asQuestion(place.claim()))
                .map(Derivation::rule)
                .filter(rule -> !rule.equals(place.rule()))
                .map(flaw::suggesting)
                .orElse(flaw);
    }
}
