package grader.grading;

import grader.grading.kind.Criterion;
import grader.grading.kind.Mark;
import grader.text.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Turns weights into points, in hundredths.
 *
 * <p>The total is rounded first, so that equally good answers get equal scores. It is then shared among the checks,
 * whose scores and maxima add up exactly. Rounding alone never gives full marks, or none.
 */
final class Points {
    private static final int DECIMALS = 2;

    private Points() {}

    /** The visible checks get their points apart from the hidden ones, whose scores their rounding would give away. */
    static List<Check> share(BigDecimal points, List<Mark> marks, Predicate<Mark> hidden) {
        long available = points.movePointRight(DECIMALS).longValueExact();
        Map<Boolean, List<Mark>> parts = marks.stream().collect(Collectors.partitioningBy(hidden));
        List<Mark> shown = parts.getOrDefault(false, List.of());
        List<Mark> kept = parts.getOrDefault(true, List.of());
        if (weight(marks) == 0) {
            throw new IllegalStateException("The marks have no weight");
        }
        long[] shares = apportion(available, new long[] {weight(shown), weight(kept)});
        Iterator<Check> visibleChecks = share(shares[0], shown, false).iterator();
        Iterator<Check> hiddenChecks = share(shares[1], kept, true).iterator();
        List<Check> checks = new ArrayList<>();
        marks.forEach(mark -> checks.add((hidden.test(mark) ? hiddenChecks : visibleChecks).next()));
        return checks;
    }

    private static long weight(List<Mark> marks) {
        return marks.stream().mapToLong(Mark::weight).sum();
    }

    private static List<Check> share(long available, List<Mark> marks, boolean hidden) {
        long[] earned = marks.stream().mapToLong(Mark::earned).toArray();
        long[] lost =
                marks.stream().mapToLong(mark -> mark.weight() - mark.earned()).toArray();
        long score = total(
                available, LongStream.of(earned).sum(), LongStream.of(lost).sum());
        long[] scores = apportion(score, earned);
        long[] losses = apportion(available - score, lost);
        List<Check> checks = new ArrayList<>();
        for (int i = 0; i < marks.size(); i++) {
            checks.add(check(marks.get(i), scores[i], scores[i] + losses[i], hidden));
        }
        return checks;
    }

    static List<Criterion> scale(BigDecimal points, List<Criterion> rubric) {
        long[] weights = rubric.stream()
                .mapToLong(
                        criterion -> criterion.points().movePointRight(DECIMALS).longValueExact())
                .toArray();
        long[] shares = apportion(points.movePointRight(DECIMALS).longValueExact(), weights);
        return IntStream.range(0, shares.length)
                .mapToObj(i -> new Criterion(rubric.get(i).text(), plain(BigDecimal.valueOf(shares[i], DECIMALS))))
                .toList();
    }

    /** The same number with no trailing zeros and no exponent, so that equal scores are equal objects. */
    static BigDecimal plain(BigDecimal points) {
        BigDecimal stripped = points.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    private static long total(long available, long earned, long lost) {
        if (available == 0) {
            return 0;
        }
        long rounded = roundedShare(available, earned, earned + lost);
        long notNothing = earned > 0 ? Math.max(1, rounded) : rounded;
        return lost > 0 ? Math.min(available - 1, notNothing) : notNothing;
    }

    private static long[] apportion(long amount, long[] weights) {
        long total = LongStream.of(weights).sum();
        long[] shares = new long[weights.length];
        long weightSoFar = 0;
        long given = 0;
        for (int i = 0; i < weights.length && total > 0; i++) {
            weightSoFar += weights[i];
            shares[i] = roundedShare(amount, weightSoFar, total) - given;
            given += shares[i];
        }
        return shares;
    }

    private static long roundedShare(long amount, long part, long whole) {
        return (2 * amount * part + whole) / (2 * whole);
    }

    private static Check check(Mark mark, long score, long maxScore, boolean hidden) {
        return new Check(
                mark.name(),
                mark.verdict(),
                BigDecimal.valueOf(score, DECIMALS),
                BigDecimal.valueOf(maxScore, DECIMALS),
                mark.line(),
                mark.column(),
                mark.mistake() == null ? null : Spelling.of(mark.mistake()),
                mark.message(),
                mark.picture(),
                hidden);
    }
}
