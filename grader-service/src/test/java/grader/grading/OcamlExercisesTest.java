package grader.grading;

import static grader.grading.Exercises.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.exercise.BrokenExercise;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kinds that work with any language, on OCaml. */
class OcamlExercisesTest {
    private static Task prediction(String ask, String program) {
        String keys = "title: T\nkind: prediction\npoints: 1\nprogram: p.ml\nask: " + ask;
        return Exercise.load(Exercises.files(keys, "p.ml", program)).taskFor("", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            value  § List.rev [1; 2]                      § [2;1]              § 1
            value  § List.rev [1; 2]                      § [1; 2]             § 0 wrong-prediction
            value  § 1 + 2                                § 3.                 § 1
            value  § 1 + 2                                § - : int = 3        § 1
            value  § 1 + 2                                § 1 + 2 = 3          § 1
            value  § 1. +. 2.                             § 3.0                § 1
            value  § 1. +. 2.                             § 3                  § 0 wrong-prediction
            value  § ref 1, [ref 2]                       § {contents = 1}, [ref 2] § 1
            value  § Error 1                              § Error 1            § 1
            value  § None                                 § None               § 1
            value  § type t = Fail | Loop;; Loop          § Loop               § 1
            value  § "a = b" ^ " -> c"                    § "a = b -> c"       § 1
            value  § List.hd []                           § fails              § 1
            value  § List.hd []                           § Exception: Failure "hd". § needs-review 0
            output § (Printf.printf "1 ", print_string "2 ") § 2, 1            § 1
            type   § let f g x = g (g x)                  § ('b -> 'b) -> 'b -> 'b § 1
            type   § let f g x = g (g x)                  § val f : ('a->'a)->'a->'a § 1
            type   § let f g x = g (g x)                  § ('a -> 'b) -> 'a -> 'b § 0 wrong-prediction
            type   § let f x = x x                        § ill-typed          § 1
            """)
    void marksAPrediction(String ask, String program, String answer, String expected) {
        Task task = prediction(ask, program);
        assertThat(summary(task.grade(answer))).isEqualTo(expected);
        assertThat(summary(task.grade(task.modelAnswer().orElseThrow()))).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            output § print_string "hello" § more than integers
            value  § Sys.time ()          § does not support
            value  § let x = 1            § has no value
            """)
    void refusesWhatCannotBeAsked(String ask, String program, String why) {
        assertThatThrownBy(() -> prediction(ask, program))
                .isInstanceOf(BrokenExercise.class)
                .hasMessageContaining(why);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            let x = List.hd []          § 1
            let x = List.hd [1]         § 0 not-stuck
            let x = hd []               § 0 undefined-name
            let x = 1 + true            § 0 ill-typed
            let x = open_in "missing"   § needs-review 0
            let rec f x = f x;; f 0     § needs-review 0
            """)
    void marksAWitness(String answer, String expected) {
        String keys = "title: T\nkind: witness\npoints: 1\nlanguage: ml\nproperty: stuck";
        assertThat(summary(Exercise.load(Exercises.files(keys)).taskFor("", "").grade(answer)))
                .isEqualTo(expected);
    }
}
