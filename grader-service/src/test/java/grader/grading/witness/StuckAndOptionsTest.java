package grader.grading.witness;

import static org.assertj.core.api.Assertions.assertThat;

import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Task;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StuckAndOptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            expr § property: stuck                § 0 + true                                            § 1
            expr § property: stuck                § if true then 1 else false                           § 0 not-stuck
            expr § property: stuck                § x                                                   § 0 undefined-name
            aps  § property: stuck                § '[ ECHO (div 1 0) ]'                                § 1
            aps  § property: stuck                § '[ ECHO true ]'                                     § 0 ill-typed
            expr § property: ill-typed-not-stuck  § if true then 1 else false                           § 1
            expr § property: ill-typed-not-stuck  § 0 + true                                            § 0 stuck
            expr § property: ill-typed-not-stuck  § 1                                                   § 0 well-typed
            expr § property: ill-typed-not-stuck  § def f(x) := 1 + true                                § 0 nothing-to-run
            lazy § property: ill-typed-not-stuck  § let rec f n = f (n + 1) in ifz 0 (1 + f 0 + 1) []   § 1
            lazy § property: stuck / forbid: '/'  § 1/0                                                 § 0 forbidden
            pcf  § property: options-differ / between: [standard, dynamic-binding] § Let x = 0 In / Let f = Fun y -> x In / Let x = 3 In f 1 § 1
            pcf  § property: options-differ / between: [standard, dynamic-binding] § Let x = 0 In x § 0 no-difference
            pcf  § property: stuck                § Let x = 1 ;; / Let y = ( ;;                         § unreadable 0
            pcf  § property: stuck                § Here is one: / Let x = 1 ;; / Let y = !x ;; / It reads an integer. § 1
            """)
    void testsThePropertyOnTheProgram(String language, String keys, String answer, String summary) {
        String manifest =
                "kind: witness\ntitle: T\npoints: 1\nlanguage: " + language + "\n" + keys.replace(" / ", "\n");
        Task task = Exercise.load(Exercises.files(manifest)).taskFor("", "");

        assertThat(Exercises.summary(task.grade(answer.replace(" / ", "\n")))).isEqualTo(summary);
    }
}
