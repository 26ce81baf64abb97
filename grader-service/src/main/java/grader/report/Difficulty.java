package grader.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * How a class fared on one question.
 *
 * @param mean of the answers that have a score
 * @param correlation between those scores and the same students' scores on the rest
 */
record Difficulty(
        long full, long partial, long zero, long waiting, Optional<BigDecimal> mean, OptionalDouble correlation) {
    /** Among fewer students, a correlation is mostly chance. */
    private static final int FEWEST_FOR_CORRELATION = 10;

    static Difficulty of(ClassResults.Question question, Map<String, BigDecimal> totals) {
        List<BigDecimal> scores = new ArrayList<>();
        List<BigDecimal> rests = new ArrayList<>();
        for (ClassResults.Answer answer : question.answers()) {
            answer.score().ifPresent(score -> {
                scores.add(score);
                rests.add(totals.getOrDefault(answer.student(), score).subtract(score));
            });
        }
        long full = scores.stream()
                .filter(score -> score.compareTo(question.points()) >= 0)
                .count();
        long zero = scores.stream().filter(score -> score.signum() == 0).count();
        return new Difficulty(
                full,
                scores.size() - full - zero,
                zero,
                (long) question.answers().size() - scores.size(),
                scores.isEmpty() ? Optional.empty() : Optional.of(Distribution.mean(scores)),
                correlation(scores, rests));
    }

    private static OptionalDouble correlation(List<BigDecimal> first, List<BigDecimal> second) {
        if (first.size() < FEWEST_FOR_CORRELATION
                || new TreeSet<>(first).size() < 2
                || new TreeSet<>(second).size() < 2) {
            return OptionalDouble.empty();
        }
        double[] xs = centred(first);
        double[] ys = centred(second);
        return OptionalDouble.of(product(xs, ys) / Math.sqrt(product(xs, xs) * product(ys, ys)));
    }

    private static double[] centred(List<BigDecimal> values) {
        double mean =
                values.stream().mapToDouble(BigDecimal::doubleValue).average().orElse(0);
        return values.stream().mapToDouble(value -> value.doubleValue() - mean).toArray();
    }

    private static double product(double[] xs, double[] ys) {
        return IntStream.range(0, xs.length).mapToDouble(i -> xs[i] * ys[i]).sum();
    }
}
