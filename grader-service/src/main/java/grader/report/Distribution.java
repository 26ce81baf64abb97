package grader.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How scores are spread.
 *
 * @param bins how many scores fall in each of equal ranges. Each takes its lower bound, and the last its upper one too
 */
record Distribution(BigDecimal mean, BigDecimal median, BigDecimal deviation, BigDecimal binWidth, List<Integer> bins) {
    private static final int MOST_BINS = 20;
    private static final int DECIMALS = 2;

    /** Of one score at least. */
    static Distribution of(Collection<BigDecimal> scores, BigDecimal maxScore) {
        List<BigDecimal> sorted = scores.stream().sorted().toList();
        int count = sorted.size();
        BigDecimal mean = mean(sorted);
        BigDecimal median = mean(List.of(sorted.get((count - 1) / 2), sorted.get(count / 2)));
        double exactMean = sorted.stream().mapToDouble(BigDecimal::doubleValue).sum() / count;
        double squares = sorted.stream()
                .mapToDouble(score -> Math.pow(score.doubleValue() - exactMean, 2))
                .sum();
        BigDecimal deviation = BigDecimal.valueOf(Math.sqrt(squares / count)).setScale(DECIMALS, RoundingMode.HALF_UP);
        BigDecimal width = roundWidth(maxScore);
        List<Integer> bins = new ArrayList<>(
                Collections.nCopies(maxScore.divide(width, 0, RoundingMode.UP).intValue(), 0));
        for (BigDecimal score : sorted) {
            int bin = Math.min(
                    bins.size() - 1, score.divide(width, 0, RoundingMode.DOWN).intValue());
            bins.set(bin, bins.get(bin) + 1);
        }
        return new Distribution(mean, median, deviation, width, bins);
    }

    static BigDecimal mean(List<BigDecimal> scores) {
        BigDecimal sum = scores.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return sum.divide(BigDecimal.valueOf(scores.size()), DECIMALS, RoundingMode.HALF_UP);
    }

    /** The least of 0.01, 0.02, 0.05, 0.1 and so on that needs no more bins than fit. */
    private static BigDecimal roundWidth(BigDecimal maxScore) {
        return IntStream.iterate(-DECIMALS, power -> power + 1)
                .boxed()
                .flatMap(power -> Stream.of(1, 2, 5).map(digit -> BigDecimal.valueOf(digit, -power)))
                .filter(width -> width.multiply(BigDecimal.valueOf(MOST_BINS)).compareTo(maxScore) >= 0)
                .findFirst()
                .orElseThrow();
    }
}
