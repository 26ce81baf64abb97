package grader.grading.witness;

import static grader.grading.Exercises.summary;
import static org.assertj.core.api.Assertions.assertThat;

import grader.grading.Exercises;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WitnessKindTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            (fun x -> 0) (1 / 0)                                                   § 2
            let rec loop = fun x -> loop x in (fun y -> 1) (loop 0)                § 2
            let rec x = x in 1                                                     § 2
            let rec fact n = ifz n 1 (n * fact (n - 1)) in let x = fact (-1) in 0  § 2
            let rec f n = f (n * n) in let x = f 2 in 0                            § 2
            let rec l = 0 :: l in l                                                § 2
            / 1 0 :: []                                                            § 2
            let x = affiche 1 in 2                                                 § 2
            let rec w = w in let x = / 1 0 in w                                    § 0 no-difference
            let x = / 1 0 in let rec w = w in w                                    § 2
            + 1 2                                                                  § 0 no-difference
            / 1 0                                                                  § 0 no-difference
            ifz 0 1 (/ 1 0)                                                        § 0 no-difference
            let rec f x = f x in f 0                                               § 0 no-difference
            let rec f n = ifz n 0 (f (n - 1)) in let x = f 100000 in 1             § 0 no-difference
            let rec f n = ifz n 0 (f (n - 1)) in let x = f 999999999 in 1          § needs-review 0
            let x = y in 1                                                         § 0 undefined-name
            let x = in 1                                                           § unreadable 0
            """)
    void marksQuestion10(String answer, String expected) {
        assertThat(summary(Exercises.shipped("lazy-witness").grade(answer))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            def neg(x) = 0 - x  def f(x) = neg(5)      § 2
            def f(x) = ifzero x then 1 else x * x      § 2
            def f(x) = 1                               § 0 no-difference
            def f(x) = x + 1                           § 0 no-difference
            def f(x) =                                 § unreadable 0
            """)
    void marksQuestion7(String answer, String expected) {
        assertThat(summary(Exercises.shipped("sign-witness").grade(answer))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let x = / 1 0 in 2\nEn appel par valeur on a\nune erreur",
                "Question 10\n```ocaml\nlet x = / 1 0\nin 2\n```",
                "Let x = / 1 0 in 2\n\nBy value it fails."
            })
    void findsTheProgramAmongProse(String answer) {
        assertThat(summary(Exercises.shipped("lazy-witness").grade(answer))).isEqualTo("2");
    }

    @Test
    void saysWhatEachStrategyDoes() {
        assertThat(Exercises.shipped("lazy-witness")
                        .grade("let x = / 1 0 in 42")
                        .checks()
                        .get(0)
                        .message()
                        .en())
                .isEqualTo("Right: by need it gives `42`; by value it fails (division by zero).");
    }
}
