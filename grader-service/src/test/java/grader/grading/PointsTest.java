package grader.grading;

import static org.assertj.core.api.Assertions.assertThat;

import grader.grading.kind.Mark;
import grader.lang.source.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointsTest {
    private static Mark mark(int earned, int weight) {
        return Mark.right(Text.of("m"), weight, Text.of("")).worth(earned, weight);
    }

    private static BigDecimal sum(List<Check> checks, Function<Check, BigDecimal> field) {
        return checks.stream().map(field).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @Test
    void checksAddUpAndTheirOrderDoesNotMatter() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            BigDecimal points = BigDecimal.valueOf(1L + random.nextInt(2000), 2);
            List<Mark> marks = new ArrayList<>(List.of(mark(random.nextInt(2), 1)));
            random.ints(random.nextInt(12), 0, 5)
                    .forEach(weight -> marks.add(mark(random.nextInt(weight + 1), weight)));
            List<Check> checks = Points.share(points, marks, mark -> false);
            Collections.shuffle(marks, random);

            assertThat(sum(checks, Check::maxScore)).isEqualByComparingTo(points);
            assertThat(sum(checks, Check::score))
                    .isEqualByComparingTo(sum(Points.share(points, marks, mark -> false), Check::score));
            assertThat(checks)
                    .allSatisfy(check -> assertThat(check.score()).isBetween(BigDecimal.ZERO, check.maxScore()));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 3, 0.33", "2, 3, 0.67", "999, 1000, 0.99", "1, 1000, 0.01", "0, 7, 0", "7, 7, 1"})
    void roundingNeverGivesFullMarksOrNone(int earned, int weight, String score) {
        assertThat(Points.share(BigDecimal.ONE, List.of(mark(earned, weight)), mark -> false)
                        .get(0)
                        .score())
                .hasToString(score);
    }

    @Test
    void hiddenScoresLeaveNoTraceInTheVisibleOnes() {
        Random random = new Random(7);
        for (int round = 0; round < 500; round++) {
            BigDecimal points = BigDecimal.valueOf(1L + random.nextInt(500), 2);
            Mark visible = mark(random.nextInt(4), 3);
            List<Check> lost = Points.share(points, List.of(mark(0, 7), visible), each -> each.weight() == 7);
            List<Check> won =
                    Points.share(points, List.of(mark(1 + random.nextInt(7), 7), visible), each -> each.weight() == 7);
            assertThat(won.get(1)).isEqualTo(lost.get(1));
            assertThat(won).extracting(Check::hidden).containsExactly(true, false);
            assertThat(sum(won, Check::maxScore)).isEqualByComparingTo(points);
        }
    }
}
