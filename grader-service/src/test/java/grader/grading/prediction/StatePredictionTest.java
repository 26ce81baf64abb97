package grader.grading.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.exercise.BrokenExercise;
import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatePredictionTest {
    private static final String OUT_OF_BOUNDS = """
            [ CONST a (vec int) (alloc 2); VAR x int; VAR done bool;
              SET x 5; SET done false; SET (nth a 1) x; ECHO x;
              ECHO (nth a 2) ]
            """;

    private static Task task(String keys, String extension, String program) {
        String manifest = "kind: prediction\ntitle: T\npoints: 6\nprogram: p." + extension + "\n" + keys;
        return Exercise.load(Exercises.files(manifest, "p." + extension, program))
                .taskFor("", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            output                 § 5                                                 § 6
            output                 § 5, then error                                     § 6
            output                 § error                                             § 0 wrong-prediction
            ending                 § Out of bounds.                                    § 6
            ending                 § ends                                              § 0 wrong-prediction
            ending                 § ends or fails                                     § unreadable 0
            failing-line           § line 3                                            § 6
            failing-line           § none                                              § 0 wrong-prediction
            memory                 § a = [?, 5] / x = 5 / done = 0                     § 6
            memory                 § a = [0, 5], x = 5, done = false                   § 4 wrong-prediction
            '[memory, ending]'     § memory: / x = 5 / a = [?, 5], done = faux / fin: échoue § 6
            '[output, failing-line]' § sortie: 5 / ligne: 2                            § 3 wrong-prediction
            """)
    void marksWhatIsAskedOfARunThatFails(String ask, String lines, String summary) {
        assertThat(Exercises.summary(task("ask: " + ask, "aps", OUT_OF_BOUNDS).grade(lines.replace(" / ", "\n"))))
                .isEqualTo(summary);
    }

    @Test
    void anErrorAfterTheOutputIsWrongOfARunThatEnds() {
        assertThat(Exercises.summary(task("ask: output", "aps", "[ ECHO 5 ]").grade("5, error")))
                .isEqualTo("0 wrong-prediction");
    }

    @Test
    void aWorldUnderAnotherStrategyIsNamed() {
        Task task = task("ask: memory\nstrategy: name", "pcf", "Let x = Ref 0 ;; (Fun y -> y + y) (x := !x + 1; !x)");

        assertThat(Exercises.summary(task.grade("x = 2"))).isEqualTo("6");
        assertThat(Exercises.summary(task.grade("x = 1"))).isEqualTo("0 other-strategy");
    }

    @Test
    void aStrategyThatMakesOtherReferencesIsNoRival() {
        Task task = task("ask: memory", "pcf", "Let x = Ref 0 In Let y = Ref 1 In x := 1");

        assertThat(Exercises.summary(task.grade("{(r_x, 0), (r_y, 1)}"))).isEqualTo("3 wrong-prediction");
        assertThat(Exercises.summary(task.grade("x = 1, y = 2"))).isEqualTo("3 wrong-prediction");
    }

    @Test
    void aStrategyThatMakesTooManyReferencesIsNoRival() {
        String loop = "Let x = Ref 0 In (Fix f n -> Ifz n Then () Else (x := !x + 1; f (n - 1))) 200";

        assertThat(Exercises.summary(task("ask: memory", "pcf", loop).grade("x = 200")))
                .isEqualTo("6");
    }

    @Test
    void aSentenceMayGiveTheValueAndTheInstructionsGiveTheStrategy() {
        Task task = task("strategy: name", "pcf", "2 + 2");

        assertThat(Exercises.summary(task.grade("Le résultat est 4."))).isEqualTo("6");
        assertThat(Exercises.summary(task.grade("The value is 5"))).isEqualTo("0 wrong-prediction");
        assertThat(task.instructions().en()).startsWith("Give this: value. Evaluation is by name.");
    }

    @Test
    void aPredictionWithARemarkGoesToAPersonRightOrWrong() {
        Task task = task("ask: failing-line", "aps", OUT_OF_BOUNDS);

        assertThat(Exercises.summary(task.grade("Ligne : 3 (nth a 2)"))).isEqualTo("needs-review 0");
        assertThat(Exercises.summary(task.grade("2 because of the loop"))).isEqualTo("needs-review 0");
        assertThat(task.listing().orElseThrow()).contains("  3    ECHO (nth a 2)");
    }

    @Test
    void stackSizesGoByTheirLabels() {
        Task task = task("ask: [variable-stack, result-stack]", "expr", "let x := 1 in x + x");

        assertThat(Exercises.summary(task.grade("s_r = 2\ns_v = 1"))).isEqualTo("6");
        assertThat(Exercises.summary(task.grade("sv: 1\nsr: 1"))).isEqualTo("3 wrong-prediction");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            value          § aps  § '[ ECHO 1 ]'    § has no value
            output         § aps  § '[ ECHO true ]' § type error
            memory         § aps  § '[ ECHO 1 ]'    § leaves nothing in memory
            memory         § lazy § 1               § since the language has none
            variable-stack § lazy § 1               § has no stack sizes
            """)
    void whatCannotBeAskedIsRefused(String ask, String extension, String program, String message) {
        assertThatThrownBy(() -> task("ask: " + ask, extension, program))
                .isInstanceOf(BrokenExercise.class)
                .hasMessageContaining(message);
    }
}
