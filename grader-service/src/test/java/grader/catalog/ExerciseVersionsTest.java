package grader.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.course.Role;
import grader.exercise.BrokenExercise;
import grader.exercise.ExerciseFiles;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestCourse;
import grader.server.TestService;
import org.junit.jupiter.api.Test;

class ExerciseVersionsTest {
    private final Catalog catalog = TestService.bean(Catalog.class);
    private final ExerciseFiles original = TestCourse.privateExercise();

    @Test
    void onlyAChangeMakesAVersionEvenAChangeBack() {
        assertThat(catalog.publish(Catalog.SHARED, original).number()).isEqualTo(1);
        assertThat(catalog.publish(Catalog.SHARED, original).number()).isEqualTo(1);
        assertThat(catalog.publish(Catalog.SHARED, TestCourse.worth(6, original))
                        .number())
                .isEqualTo(2);
        assertThat(catalog.publish(Catalog.SHARED, original).number()).isEqualTo(3);
    }

    @Test
    void aBrokenChangeLeavesTheLastGoodVersion() {
        catalog.publish(Catalog.SHARED, original);
        ExerciseFiles broken = TestCourse.edited(original, "exercise.yaml", yaml -> "kind: nonsense");
        assertThatThrownBy(() -> catalog.publish(Catalog.SHARED, broken)).isInstanceOf(BrokenExercise.class);
        assertThat(catalog.current(Catalog.SHARED, original.id()).orElseThrow().number())
                .isEqualTo(1);
    }

    @Test
    void aResultStaysWithTheVersionThatProducedIt() {
        TestCourse course = new TestCourse(original);
        RestClient student = course.enrol(Role.STUDENT).rest();
        String earlier =
                student.graded(course.submissionsRoute(), TestCourse.RIGHT).at("/id");

        catalog.publish(Catalog.SHARED, TestCourse.worth(6, original));
        Reply later = student.graded(course.submissionsRoute(), TestCourse.RIGHT);

        assertThat(later.at("/exerciseVersion")).isEqualTo("2");
        assertThat(later.at("/result/score")).isEqualTo("6");
        assertThat(student.whenGraded(earlier).at("/exerciseVersion")).isEqualTo("1");
        assertThat(student.whenGraded(earlier).at("/result/score")).isEqualTo("3");
    }
}
