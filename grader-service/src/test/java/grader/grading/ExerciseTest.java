package grader.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.exercise.BrokenExercise;
import grader.exercise.ExerciseFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExerciseTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '"', textBlock = """
            kind: trace/title: T/pionts: 1/program: p.lazy        § test/exercise.yaml:3: key `pionts` is unknown; did you mean `points`?
            knid: trace/title: T/points: 1/program: p.lazy        § key `knid` is unknown; did you mean `kind`?
            kind: trase/title: T/points: 1/program: p.lazy        § :1: key `kind` cannot be `trase`; did you mean `trace`?
            kind: trace/points: 1/program: p.lazy                 § test/exercise.yaml: key `title` is missing
            kind: trace/title: {de: T}/points: 1/program: p.lazy  § key `title.de` is unknown
            kind: trace/title: T/points: 0/program: p.lazy        § key `points` must be more than 0
            kind: trace/title: T/points: 2,5/program: p.lazy      § key `points` must be a number such as 3 or 2.5
            kind: trace/title: T/points: 1/points: 2              § :4: key `points` is given twice
            kind: trace/title: T/points: 1                        § key `program` is missing
            kind: trace/title: T/points: 1/program: q.lazy        § key `program` names `q.lazy`, which is not a text file
            kind: trace/title: T/points: 1/program: p.txt         § key `program` must name a file that ends in one of
            kind: trace/title: T/points: 1/program: bad.lazy      § test/bad.lazy:1:9: syntax error: expected a term
            kind: trace/title: T/points: 1/program: loop.lazy     § key `program` gives a program that does not end
            kind: trace/title: T/points: 1/program: p.sign        § has no small steps
            kind: trace/title: T/points: 1/program: p.lazy/ask: x § key `ask` is unknown
            kind: trace/title: T/points: 1/generator: {language: lazy, step: 3} § key `generator.step` is unknown; did you mean `steps`?
            kind: trace/title: T/points: 1/generator: {language: lazy, steps: 2, uses: [let, fun, ifz]} § found no program of that difficulty
            kind: prediction/title: T/points: 1/program: p.sign   § key `call` is missing
            kind: witness/title: T/points: 1/language: lazy/property: strategies-differ/between: need § must list exactly two
            kind: trace/title: a: b                               § test/exercise.yaml:2:9: not valid YAML
            just words                                            § expected lines of the form `key: value`
            """)
    void aBrokenExerciseNamesItsFileAndKey(String manifest, String message) {
        ExerciseFiles files = Exercises.files(
                manifest.replace('/', '\n'),
                "p.lazy",
                "+ 1 2",
                "bad.lazy",
                "let x = in 1",
                "loop.lazy",
                "let rec x = x in x",
                "p.sign",
                "def f(x) = 1");
        assertThatThrownBy(() -> Exercise.load(files))
                .isInstanceOf(BrokenExercise.class)
                .hasMessageContaining(message);
    }

    @Test
    void windowsLineEndingsDoNotMakeANewVersion() {
        assertThat(Exercises.files("a: 1\r\n").digest())
                .isEqualTo(Exercises.files("a: 1\n").digest())
                .isNotEqualTo(Exercises.files("a: 2\n").digest());
    }
}
