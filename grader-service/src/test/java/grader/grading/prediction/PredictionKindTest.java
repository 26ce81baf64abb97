package grader.grading.prediction;

import static grader.grading.Exercises.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.exercise.BrokenExercise;
import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictionKindTest {
    private static final String QUESTION_18 =
            "let x = affiche 1 in let y = affiche 2 in let z = affiche 3 in ((ifz z) ((+ y) z)) ((+ x) z)";

    private static String mark(String keys, String program, String answer) {
        Task task = Exercises.aboutLazy("kind: prediction\npoints: 6\n" + keys.replace('/', '\n'), program);
        return summary(task.grade(answer.replace('/', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            3 1            § 6
            3/1/           § 6
            3 puis 1.      § 6
            Sortie : 3 ; 1 § 6
            output:/3/1    § 6
            - 3/- 1        § 6
            1. 3/2. 1      § 6
            Il affiche 3 - 1 § 6
            3, - 1         § 0 wrong-prediction
            3 -1           § 0 wrong-prediction
            3, 1, 3        § 0 other-strategy
            1 2 3          § 0 other-strategy
            31             § 0 wrong-prediction
            3 1 4          § 0 wrong-prediction
            nothing        § 0 wrong-prediction
            3 or 1         § unreadable 0
            output:        § unreadable 0
            """)
    void marksTheOutputOfQuestion18(String answer, String expected) {
        assertThat(mark("ask: output", QUESTION_18, answer)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            by need: 3 1/by name: 3 1 3/by value: 1 2 3       § 6
            Par valeur = 1/2/3/nom: 3 1 3/Nécessité : 3, 1    § 6
            output by value: 1 2 3/name: 3 1 3/need: 3 1      § 6
            1 2 3/3 1 3/3 1                                   § 6
            value: 1 2 3/nmae: 3 1 3/need: 3 1                § 4 missing
            value: 1 2 3/name: three/need: 3 1                § 4
            need: 3 1/need: 3 1 3                             § 0 missing several-answers
            by value:/by name:/by need:                       § unreadable 0
            """)
    void marksEachStrategyByItself(String answer, String expected) {
        assertThat(mark("ask: output/strategy: [value, name, need]", QUESTION_18, answer))
                .isEqualTo(expected);
    }

    @Test
    void marksOutputValueAndTypeTogether() {
        assertThat(mark("ask: [output, value, type]", QUESTION_18, "type: int/valeur: 5/output: 3 1"))
                .isEqualTo("4 wrong-prediction");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '"', textBlock = """
            - 3 4                      § (−1)                         § 6
            - 3 4                      § - 3 4                        § unreadable 0
            1 :: + 1 1 :: []           § [1; 2]                       § 6
            1 :: + 1 1 :: []           § 1 :: 2 :: []                 § 6
            1 :: + 1 1 :: []           § 1 :: + 1 1 :: []             § unreadable 0
            + 1                        § une fonction                 § 6
            let rec x = x in x         § Boucle infinie               § 6
            let rec x = x in x         § It doesn’t terminate.        § 6
            let rec x = x in x         § an infinite loop             § 6
            let rec x = x in x         § ne termine pas (boucle infinie) § 6
            let rec x = x in x         § loops (fails)                § unreadable 0
            let rec x = x in x         § loops or fails               § unreadable 0
            let rec x = x in x         § 0                            § 0 wrong-prediction
            let rec f n = 1 + f n in f 0 § loops                      § 6
            1 []                       § stuck                        § 6
            1 []                       § loops                        § 0 wrong-prediction
            """)
    void marksAValue(String program, String answer, String expected) {
        assertThat(mark("ask: value", program, answer)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '"', textBlock = """
            fun x -> fun y -> x  § 'b -> 'a -> 'b            § 6
            fun x -> fun y -> x  § int → int list → int      § 6
            fun x -> fun y -> x  § 'a -> 'b -> 'b            § 0 wrong-prediction
            fun x -> fun y -> x  § ('a -> 'b) -> 'a          § 0 wrong-prediction
            fun x -> fun y -> x  § 'a                        § 0 wrong-prediction
            fun x -> fun y -> x  § bool -> bool -> bool      § unreadable 0
            fun x -> x x         § mal typé                  § 6
            fun x -> x x         § 'a -> 'a                  § 0 wrong-prediction
            """)
    void acceptsEveryTypeThatTheProgramHas(String program, String answer, String expected) {
        assertThat(mark("ask: type", program, answer)).isEqualTo(expected);
    }

    @Test
    void predictsACallOfASignProgram() {
        Exercise exercise = Exercise.load(Exercises.files(
                "kind: prediction\ntitle: T\npoints: 1\nprogram: p.sign\ncall: f(7)",
                "p.sign",
                "def f(x) = (0 - x) / 2"));
        assertThat(summary(exercise.taskFor("", "").grade("-3"))).isEqualTo("1");
        assertThat(summary(exercise.taskFor("", "").grade("-4"))).isEqualTo("0 wrong-prediction");
    }

    @Test
    void aProgramThatOnlyPassesALimitHasNoKey() {
        assertThatThrownBy(() -> mark("ask: value", "let rec f n = ifz n 0 (f (n - 1)) in f 1000000000", "loops"))
                .isInstanceOf(BrokenExercise.class)
                .hasMessageContaining("passes a limit");
    }
}
