package grader.grading.derivation;

import grader.lang.rules.syntax.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lays an outline over the derivation that the goal calls for. A line that fills no place earns nothing. */
final class Marker {
    private final Context context;
    private final Goal goal;
    private final Outline outline;

    private final Judge judge;
    private final Map<Line, Flaw> beside = new LinkedHashMap<>();

    Marker(Context context, Goal goal, Outline outline) {
        this.context = context;
        this.goal = goal;
        this.outline = outline;

        this.judge = new Judge(context);
    }

    Place mark() {
        Place root = new Place(goal.judgement());
        conclusion().ifPresent(fit -> conclude(root, fit));
        new Gaps(context, judge, outline.lines()).fill(root);
        List<Place> places = root.all();
        places.forEach(place -> blameExtras(place, places));
        outline.roots().stream()
                .filter(line -> root.line().isPresent() && isExtra(line, places))
                .filter(line -> context.fit(line, goal.judgement())
                        .filter(fit -> !fit.miscopies())
                        .isPresent())
                .findFirst()
                .ifPresent(line -> root.blame(Flaw.hedge(line)));
        if (root.line().isPresent() && places.stream().skip(1).noneMatch(Place::earns)) {
            root.blame(Flaw.goalOnly());
        }
        return root;
    }

    /** The conclusions of the trees that derive something else. */
    Map<Line, Flaw> beside() {
        return beside;
    }

    /** The largest of the trees that come closest to the goal. */
    private Optional<Fit> conclusion() {
        List<Fit> fits = new ArrayList<>();
        for (Line root : outline.roots()) {
            Optional<Fit> fit = context.fit(root, goal.judgement());
            if (fit.isPresent() && derivesSomethingElse(fit.get())) {
                beside.put(root, Flaw.anotherGoal(goal));
                judge.discard(root);
            } else {
                fit.filter(found -> !isFragment(found)).ifPresent(fits::add);
            }
        }
        return fits.stream()
                .min(Comparator.comparing(Fit::miscopies)
                        .thenComparing(fit -> -fit.line().all().size())
                        .thenComparing(fit -> fit.slips().size()));
    }

    /** Whether a tree is a part of the goal's derivation, which in a loop may be about the goal's own term. */
    private boolean isFragment(Fit fit) {
        return context.belongsElsewhere(fit)
                || (!fit.slips().isEmpty()
                        && context.key().stream()
                                .flatMap(node -> context.fit(fit.line(), node).stream())
                                .anyMatch(other -> other.slips().isEmpty()));
    }

    /** A goal that was only miscopied does not follow from the premises of the true one. */
    private boolean derivesSomethingElse(Fit fit) {
        Term.Node claim = context.elisions().withResults(fit.claim());
        if (isFragment(fit) || (!fit.miscopies() && answersTheGoal(claim))) {
            return false;
        }
        return judge.step(fit.line(), claim).filter(step -> step.cost() == 0).isPresent()
                && (fit.miscopies() || context.solver().derive(claim).isPresent());
    }

    private boolean answersTheGoal(Term.Node claim) {
        Term.Node answer = context.forms().withResults(goal.judgement(), claim);
        return context.solver()
                .unifiable(context.solver().canonical(answer), context.solver().canonical(goal.judgement()));
    }

    private void conclude(Place root, Fit fit) {
        fit.line().readings().stream()
                .filter(goal.judgement()::isLike)
                .findFirst()
                .ifPresent(reading -> context.elisions().nameTables(reading, goal.judgement()));
        boolean answers = answersTheGoal(context.elisions().withResults(fit.claim()));
        judge.judge(root, fit.line(), !answers);
        if (!answers) {
            root.blame(Flaw.anotherGoal(goal));
        }
    }

    private void blameExtras(Place place, List<Place> places) {
        place.line().stream()
                .flatMap(line -> line.premises().stream())
                .filter(line -> !place.isWrong() && isExtra(line, places))
                .findFirst()
                .ifPresent(line -> place.blame(Flaw.extra(place.rule(), line)));
    }

    /** A line that only repeats another neither earns nor costs. */
    private boolean isExtra(Line line, List<Place> places) {
        return judge.isFree(line)
                && places.stream()
                        .noneMatch(place -> context.fit(line, place.claim())
                                .filter(fit -> fit.slips().isEmpty() && context.agrees(fit, place.claim()))
                                .isPresent());
    }
}
