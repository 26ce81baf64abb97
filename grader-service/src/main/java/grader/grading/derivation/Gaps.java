package grader.grading.derivation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Fills empty places with free lines, so that a lost line does not take its premises along. A copy earns nothing. */
final class Gaps {
    private final Context context;
    private final Judge judge;
    private final List<Line> lines;

    Gaps(Context context, Judge judge, List<Line> lines) {
        this.context = context;
        this.judge = judge;
        this.lines = lines;
    }

    void fill(Place root) {
        if (root.line().isEmpty()) {
            adopt(root, List.of());
        }
        fill(root, List.of());
    }

    /** The path leads from the place's conclusion down to the goal. */
    private void fill(Place place, List<Place> path) {

        if (place.line().isEmpty()) {
            context.solver().derive(place.needed()).ifPresent(derivation -> {
                place.concludeBy(derivation.rule());
                context.elisions().show(derivation.judgement());
                derivation.premises().forEach(premise -> place.premises().add(new Place(premise.judgement())));
            });
        }
        List<Place> longer = Stream.concat(Stream.of(place), path.stream()).toList();
        // A line that looked like a copy may not, once the other premises have been found.
        for (int pass = 0; pass < 2; pass++) {
            place.premises().stream()
                    .filter(premise -> premise.line().isEmpty())
                    .forEach(premise -> adopt(premise, longer));
        }
        place.premises().forEach(premise -> fill(premise, longer));
    }

    private void adopt(Place place, List<Place> path) {
        Optional<Fit> found = lines.stream()
                .filter(judge::isFree)
                .flatMap(line -> context.fit(line, place.needed()).stream())
                .filter(fit -> !fit.miscopies() && context.charged().containsAll(fit.slips()))
                .filter(fit -> !isCopy(fit.line(), path))
                .min(Comparator.comparing((Fit fit) -> !context.agrees(fit, place.needed()))
                        .thenComparing(fit -> -fit.line().all().size()));
        found.ifPresent(fit -> {
            judge.judge(place, fit.line(), !context.agrees(fit, place.needed()));
            path.stream().findFirst().flatMap(Place::line).ifPresent(line -> place.blame(Flaw.misplaced(line)));
        });
    }

    /** A judgement may well be needed twice, so a second line counts where it seems to have lost its conclusion. */
    private boolean isCopy(Line line, List<Place> path) {
        List<Line> beside = path.stream()
                .limit(1)
                .flatMap(conclusion -> conclusion.premises().stream())
                .flatMap(premise -> premise.line().stream())
                .toList();
        List<Line> twins = lines.stream()
                .filter(other -> !judge.isFree(other) && other.text().equals(line.text()))
                .toList();
        if (twins.isEmpty()) {
            return false;
        }
        boolean oneLineLost = !path.isEmpty()
                && path.get(0).line().isEmpty()
                && (path.size() == 1
                        || path.get(1)
                                .line()
                                .filter(above -> above.all().contains(line))
                                .isPresent());
        return !oneLineLost
                || line.conclusion().filter(judge::isFree).isPresent()
                || (twins.stream().anyMatch(line::isLevelWith)
                        && beside.stream().noneMatch(line::isLevelWith));
    }
}
