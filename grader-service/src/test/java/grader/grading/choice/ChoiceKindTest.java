package grader.grading.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceKindTest {
    private static final String ONE =
            "choices: [{text: By value}, {text: By name, right: true}, {text: c, why: Never.}]";
    private static final String SEVERAL =
            "several: true\nchoices: [{text: p, right: true}, {text: q}, {text: r, right: true}, {text: s}, {text: t}]";

    private static Task task(String keys) {
        return Exercise.load(Exercises.files("kind: choice\ntitle: T\npoints: 6\n" + keys))
                .taskFor("", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            b                § 6
            (B).             § 6
            Réponse : b      § 6
            by name          § 6
            b) By name.      § 6
            a                § 0 wrong-choice
            a, b             § 0 several-answers
            a) By name       § unreadable 0
            not b            § unreadable 0
            d                § unreadable 0
            """)
    void marksOneChoice(String answer, String summary) {
        assertThat(Exercises.summary(task(ONE).grade(answer))).isEqualTo(summary);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            c et a           § 6
            AC               § 6
            a a a            § 3 missed-choice
            a, b, c          § 4 wrong-choice
            a b              § 1 wrong-choice
            abcde            § 0 wrong-choice
            b d              § 0 wrong-choice
            bad              § unreadable 0
            """)
    void marksSeveralSoThatPickingAllEarnsNothing(String answer, String summary) {
        assertThat(Exercises.summary(task(SEVERAL).grade(answer))).isEqualTo(summary);
    }

    @Test
    void aWrongPickIsToldWhy() {
        assertThat(task(ONE).grade("c").checks().get(0).message().en()).isEqualTo("`c` is wrong. Never.");
    }

    @Test
    void aKeyThatCannotTellAnswersApartIsRefused() {
        assertThatThrownBy(() -> task("choices: [{text: p}, {text: q}]"))
                .hasMessageContaining("some with `right: true`");
        assertThatThrownBy(() -> task(SEVERAL.replace("several: true", "")))
                .hasMessageContaining("add `several: true`");
    }
}
