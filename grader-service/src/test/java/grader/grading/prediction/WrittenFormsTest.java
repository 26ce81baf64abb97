package grader.grading.prediction;

import static org.assertj.core.api.Assertions.assertThat;

import grader.grading.Exercise;
import grader.grading.Exercises;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrittenFormsTest {
    private static final String PROGRAM = "val result := 3\nval x := result + 4";

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            value           § x = 7                                § 2
            value           § x = 3 + 4 = 7                        § 2
            value           § 3 + 4 = 8                            § 0
            value           § 3 + 4                                § 0
            value           § 8 = 7                                § 0
            value           § x = 8 or x = 7                       § 0
            type            § x : int                              § 2
            [type, value]   § type: int, valeur : x = 7            § 2
            [type, value]   § type: int; value: 8; value: 7        § 1
            memory          § val result := 3 val x := 7           § 2
            [value, memory] § memory: x = 7, result = 3, value: 7  § 2
            """)
    void readsWhatSurroundsAnAnswer(String ask, String answer, String score) {
        String keys = "kind: prediction\ntitle: T\npoints: 2\nprogram: p.expr\nask: " + ask;
        Exercise exercise = Exercise.load(Exercises.files(keys, "p.expr", PROGRAM));
        assertThat(exercise.taskFor("", "").grade(answer).score()).isEqualByComparingTo(score);
    }
}
