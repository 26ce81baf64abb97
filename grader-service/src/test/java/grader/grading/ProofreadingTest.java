package grader.grading;

import static org.assertj.core.api.Assertions.assertThat;

import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProofreadingTest {
    static Stream<String> anExerciseOfEachKind() {
        return Kinds.byName().values().stream()
                .filter(kind -> !kind.name().equals("essay"))
                .map(kind -> kind.example());
    }

    @ParameterizedTest
    @MethodSource("anExerciseOfEachKind")
    void aSolutionHasFullMarksAndIsReadable(String id) {
        Exercise exercise = Exercise.load(ExerciseShelf.shipped().find(id).orElseThrow());
        Task task = exercise.taskFor("ada", "secret");
        String solution = exercise.solution(task).orElseThrow();
        assertThat(task.grade(solution).hasFullMarks()).isTrue();
        assertThat(task.proofread(solution)).isEmpty();
        assertThat(task.proofread("} } =")).isNotEmpty();
        assertThat(task.proofread(" ")).hasSize(1);
    }

    /** The answer is right for one of the programs, or else they differ in what it must not give away. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prediction | value  | pcf  | 1 + 2      | 1 + 3      | 3 because it adds
            prediction | value  | pcf  | 1 + 2      | 1 + 3      | 3.
            prediction | value  | ml   | 1 + 2      | 1 + 3      | 3.
            prediction | value  | ml   | (1, 2)     | (1, 3)     | (1, 2).
            prediction | type   | ml   | 1 + 2      | 1 + true   | ) (
            prediction | type   | pcf  | 1 + 2      | 1 2        | ) (
            prediction | output | aps  | [ ECHO 1 ] | [ ECHO 1; ECHO (div 1 0) ] | x then fails
            """)
    void whatIsReadableDoesNotDependOnTheKey(
            String kind, String ask, String language, String one, String other, String answer) {
        Task first = task("kind: " + kind + "\nask: " + ask, language, one);
        Task second = task("kind: " + kind + "\nask: " + ask, language, other);
        assertThat(first.proofread(answer)).isEqualTo(second.proofread(answer));
        assertThat(first.grade(answer).status()).isEqualTo(second.grade(answer).status());
    }

    @Test
    void aTraceIsReadAlikeWhetherItsStepsAreRightOrWrong() {
        Task task = task("kind: trace", "lazy", "(+ 1) ((+ 2) 3)");
        assertThat(task.proofread("(+ 1) 5\n6\nstuck")).isEqualTo(task.proofread("(+ 1) 4\n5\nstuck"));
        assertThat(task.proofread("(+ 1) (\n6\n)")).isEqualTo(task.proofread("(+ 1) (\n5\n)"));
        assertThat(task.proofread("(+ 1) 5\n6 )")).extracting(Misreading::line).containsExactly(2);
    }

    private static Task task(String keys, String language, String program) {
        String manifest = keys + "\ntitle: T\npoints: 1\nprogram: p." + language;
        ExerciseFiles files =
                new ExerciseFiles("test", new TreeMap<>(Map.of("exercise.yaml", manifest, "p." + language, program)));
        return Exercise.load(files).taskFor("", "");
    }
}
