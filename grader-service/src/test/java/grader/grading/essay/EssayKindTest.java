package grader.grading.essay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.grading.Exercise;
import grader.grading.Exercises;
import grader.grading.Result;
import grader.grading.ResultJson;
import grader.grading.Task;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EssayKindTest {
    private static Task task(String points) {
        String rubric = "rubric: [{text: Secret, points: 1}, {text: Other, points: 2}]";
        return Exercise.load(Exercises.files("kind: essay\ntitle: T\npoints: " + points + "\n" + rubric))
                .taskFor("", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Because.", "# All on one line, as a title", "(* in brackets *)", "42"})
    void anyProseGoesToAPersonWhoAloneSeesTheRubric(String answer) {
        Result result = task("3").grade(answer);

        assertThat(Exercises.summary(result)).isEqualTo("needs-review 0");
        assertThat(ResultJson.store(result) + task("3").instructions()).doesNotContain("Secret");
    }

    @Test
    void theRubricAddsUpToThePoints() {
        assertThat(task("3").worth(BigDecimal.ONE).rubric().stream()
                        .map(criterion -> criterion.points().toString()))
                .containsExactly("0.33", "0.67");
        assertThatThrownBy(() -> task("4")).hasMessageContaining("`rubric` adds up to 3, but `points` is 4");
    }
}
