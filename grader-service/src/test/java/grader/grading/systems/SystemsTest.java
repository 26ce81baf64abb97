package grader.grading.systems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.exercise.BrokenExercise;
import grader.exercise.ExerciseFiles;
import grader.grading.Exercise;
import grader.grading.Result;
import grader.grading.Verification;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SystemsTest {
    private static final String MANIFEST = """
            kind: derivation
            title: Doubling
            points: 1
            system: own
            goal: "twice 1 + 2 ⇓ ?"
            """;
    private static final String SYNTAX = "integers n\ne ::= twice e\n  | e + e\n  | n\njudgement e ⇓ n gives n\n";
    private static final String RULES = """
            include syntax.rules  # the grammar
            n ⇓ n
            twice e ⇓ 2 * n  if e ⇓ n
            e1 + e2 ⇓ n1 + n2  if e1 ⇓ n1, e2 ⇓ n2
            """;

    private static ExerciseFiles exercise(String rules, String syntax) {
        return new ExerciseFiles(
                "t-own",
                new TreeMap<>(Map.of(
                        "exercise.yaml",
                        MANIFEST,
                        "statement.md",
                        "Derive.",
                        "own.rules",
                        rules,
                        "syntax.rules",
                        syntax)));
    }

    @Test
    void everyShippedFileLoadsOrIsIncluded() {
        assertThat(Systems.shippedNames()).hasSizeGreaterThan(10);
        Systems.shippedNames().stream()
                .filter(name -> !name.equals("pcf-common"))
                .forEach(name ->
                        assertThat(Systems.shipped(name).grammar().sortOf("x")).isPresent());
    }

    @Test
    void filesMayIncludeEachOtherAndBeSavedOnWindows() {
        Exercise exercise = Exercise.load(exercise("\uFEFF" + RULES.replace("\n", "\r\n"), "include own\n" + SYNTAX));
        Result result = exercise.taskFor("s1", "secret")
                .grade("twice 1 + 2 ⇓ 6\n  1 + 2 ⇓ 3\n    1 ⇓ 1\n    2 ⇓ 2".getBytes(UTF_8));
        assertThat(result.score()).isEqualByComparingTo(BigDecimal.ONE);
    }

    @Test
    void verifyNamesTheFileAndTheLineOfAMistake() {
        assertBroken(
                exercise(RULES.replace("2 * n", "2 * m"), SYNTAX),
                "t-own/own.rules:3:15: syntax error: `m` is neither");
        assertBroken(exercise(RULES, SYNTAX.replace("gives n", "gives k")), "t-own/syntax.rules:5:23");
        assertBroken(exercise(RULES.replace("syntax.rules", "expr-sintax"), SYNTAX), "expr-syntax");
    }

    private static void assertBroken(ExerciseFiles files, String message) {
        assertThatThrownBy(() -> Verification.of(files))
                .isInstanceOf(BrokenExercise.class)
                .hasMessageContaining(message);
    }
}
