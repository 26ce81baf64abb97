package grader.grading.trace;

import static org.assertj.core.api.Assertions.assertThat;

import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TracePropertiesTest {
    private static final int STUDENTS = 25;
    private static final Pattern DIGIT = Pattern.compile("\\d");

    static Stream<String> generators() {
        return Stream.of("steps: 4", "steps: 7, uses: [let, fun, ifz]", "steps: 9, uses: [let, match, ifz]");
    }

    private static void forEachTrace(String generator, BiConsumer<Task, List<String>> property) {
        Exercise exercise = Exercise.load(
                Exercises.files("kind: trace\ntitle: T\npoints: 7\ngenerator: {language: lazy, " + generator + "}"));
        for (int student = 0; student < STUDENTS; student++) {
            Task task = exercise.taskFor("s" + student, "secret");
            property.accept(
                    task, List.of(task.modelAnswer().orElseThrow().strip().split("\n-> ")));
        }
    }

    private static BigDecimal score(Task task, List<String> lines) {
        return task.grade(String.join("\n", lines)).score();
    }

    private static List<String> replaced(List<String> lines, int index, String... replacements) {
        List<String> changed = new ArrayList<>(lines);
        changed.remove(index);
        changed.addAll(index, List.of(replacements));
        return changed;
    }

    @ParameterizedTest
    @MethodSource("generators")
    void theRightTraceGetsFullMarksUnderOtherNamesAndParentheses(String generator) {
        forEachTrace(generator, (task, lines) -> {
            List<String> respelt = lines.stream()
                    .map(line -> "( " + line.replaceAll("\\b([xyzht])\\b", "$1_1") + " )")
                    .toList();
            assertThat(score(task, respelt)).as("%s", respelt).isEqualByComparingTo("7");
        });
    }

    @ParameterizedTest
    @MethodSource("generators")
    void anySingleMutationGetsLessButNotNothing(String generator) {
        Random random = new Random(1);
        forEachTrace(generator, (task, lines) -> {
            for (int i = 1; i < lines.size(); i++) {
                String line = lines.get(i);
                List<Integer> digits = DIGIT.matcher(line)
                        .results()
                        .map(digit -> digit.start())
                        .toList();
                int at = digits.get(random.nextInt(digits.size()));
                String otherDigit = line.substring(0, at) + (line.charAt(at) - '0' + 1) % 10 + line.substring(at + 1);
                List<String> swapped = new ArrayList<>(lines);
                Collections.swap(swapped, i - 1, i);
                for (List<String> mutant : List.of(
                        replaced(lines, i),
                        replaced(lines, i, line, line),
                        replaced(lines, i, otherDigit),
                        replaced(lines, i, line + " )"),
                        replaced(lines, i, "+ 0 (" + line + ")"),
                        swapped)) {
                    assertThat(score(task, mutant))
                            .as("%s", mutant)
                            .isPositive()
                            .isLessThan(BigDecimal.valueOf(7));
                }
            }
        });
    }

    @ParameterizedTest
    @MethodSource("generators")
    void oneBadLineCostsOneStep(String generator) {
        forEachTrace(generator, (task, lines) -> {
            BigDecimal allButOne = score(task, lines.subList(0, lines.size() - 1));
            for (int i = 1; i < lines.size(); i++) {
                List<String> garbled = replaced(lines, i, lines.get(i) + " )");
                assertThat(score(task, garbled)).as("%s", garbled).isEqualTo(allButOne);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("generators")
    void jumpingEarnsNoMoreThanStopping(String generator) {
        forEachTrace(generator, (task, lines) -> {
            String value = lines.get(lines.size() - 1);
            for (int kept = 1; kept < lines.size() - 1; kept++) {
                List<String> start = lines.subList(0, kept);
                List<String> jump = new ArrayList<>(start);
                jump.add(value);
                List<String> detour = new ArrayList<>(start);
                for (int wraps = 12; wraps >= 0; wraps--) {
                    detour.add("(fun q -> q) (".repeat(wraps) + value + ")".repeat(wraps));
                }
                assertThat(score(task, jump)).as("%s", jump).isEqualTo(score(task, start));
                assertThat(score(task, detour)).as("%s", detour).isEqualTo(score(task, start));
            }
        });
    }
}
