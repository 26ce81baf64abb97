package grader.grading.variant;

import static org.assertj.core.api.Assertions.assertThat;

import grader.exercise.ExerciseShelf;
import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Task;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantsTest {
    private static Exercise load(String keys, String... files) {
        return Exercise.load(Exercises.files("kind: trace\ntitle: T\npoints: 1\n" + keys, files));
    }

    private static List<Task> forThirtyStudents(Exercise exercise) {
        return IntStream.range(0, 30)
                .mapToObj(number -> exercise.taskFor("s" + number, "secret"))
                .toList();
    }

    private static long steps(Task task) {
        return task.modelAnswer().orElseThrow().lines().count() - 1;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            2  § [ifz]
            3  § [let]
            5  § [let, ifz]
            6  § [fun]
            8  § [let, fun, ifz, match]
            8  § [let, ifz, affiche]
            15 § [let, ifz]
            """)
    void theLazyGeneratorMeetsItsDifficulty(int steps, String uses) {
        List<Task> tasks =
                forThirtyStudents(load("generator: {language: lazy, steps: " + steps + ", uses: " + uses + "}"));
        assertThat(tasks).allSatisfy(task -> {
            assertThat(steps(task)).isEqualTo(steps);
            assertThat(task.program().orElseThrow())
                    .contains(uses.replaceAll("[\\[\\] ]", "").split(","));
        });
        assertThat(tasks.stream().map(Task::program).distinct().count()).isGreaterThan(25);
    }

    /** If this fails, students in the middle of a course would get other programs than they answered. */
    @Test
    void aStudentsVariantNeverChanges() {
        assertThat(Stream.of("lazy-trace-generated", "lazy-strategies", "lazy-trace-shadowing")
                        .map(id ->
                                Exercise.load(ExerciseShelf.shipped().find(id).orElseThrow()))
                        .map(exercise ->
                                exercise.taskFor("s1", "secret").program().orElseThrow())
                        .collect(Collectors.joining()))
                .isEqualTo("""
                        let x = - 5 1 in
                        (fun y -> ifz 4 y y) (- x x)
                        let x = affiche 4 in
                        let y = affiche 9 in
                        ifz (* 6 (+ y x)) (+ (* y y) (* x 7)) y
                        (fun x -> (fun x -> * x 2) (+ x 5)) 16
                        """);
    }

    @Test
    void theCourseSecretChangesTheVariant() {
        Exercise exercise = load("generator: {language: lazy, steps: 6}");
        assertThat(exercise.taskFor("s1", "one").program())
                .isNotEqualTo(exercise.taskFor("s1", "other").program());
    }

    @Test
    void allVariantsOfATemplateTakeAsManySteps() {
        Exercise exercise = load(
                "template: p.lazy\nholes: {test: 0..1, n: -9..9}", "p.lazy", "ifz {{test}} {{n}} (+ {{n}} {{ n }})");
        List<Task> tasks = forThirtyStudents(exercise);
        assertThat(tasks.stream().map(VariantsTest::steps).distinct()).hasSize(1);
        assertThat(tasks.stream().map(Task::program).distinct().count()).isGreaterThan(8);
    }
}
