package grader.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import grader.catalog.Catalog;
import grader.course.Role;
import grader.exercise.ExerciseFiles;
import grader.server.FormClient;
import grader.server.Reply;
import grader.server.TestCourse;
import grader.server.TestService;
import jakarta.persistence.EntityManagerFactory;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class GradebookTest {
    private final TestCourse course = new TestCourse();
    private final TestCourse.Member instructor = course.enrol(Role.INSTRUCTOR);

    @ParameterizedTest
    @CsvSource({"3, 1, 0.67", "3, 6, 4", "30, 3, 2", "3, 0.02, 0.01", "3, 0.01, 0"})
    void aScoreIsScaledToTheCurrentPoints(int before, String after, String score) {
        ExerciseFiles exercise = TestCourse.worth(before, TestCourse.privateExercise());
        TestCourse changed = new TestCourse(exercise);
        changed.enrol(instructor, Role.INSTRUCTOR);
        TestCourse.Member student = changed.enrol(Role.STUDENT);
        student.rest().graded(changed.submissionsRoute(), TestCourse.WRONG_ON_LINE_2);

        TestService.bean(Catalog.class)
                .publish(
                        Catalog.SHARED,
                        TestCourse.edited(
                                exercise,
                                "exercise.yaml",
                                yaml -> yaml.replace("points: " + before, "points: " + after)));

        assertThat(instructor.rest().get(changed.scoresRoute()).body())
                .contains("\"score\":" + score + ",\"maxScore\":" + after);
        assertThat(student.signedIn()
                        .get(changed.assignmentPage())
                        .html()
                        .select("#total")
                        .text())
                .isEqualTo(score + " / " + after);
    }

    @Test
    void theBestFractionCountsAcrossVersions() {
        ExerciseFiles exercise = TestCourse.privateExercise();
        TestCourse changed = new TestCourse(exercise);
        changed.enrol(instructor, Role.INSTRUCTOR);
        TestCourse.Member student = changed.enrol(Role.STUDENT);
        student.rest().graded(changed.submissionsRoute(), TestCourse.RIGHT);
        TestService.bean(Catalog.class).publish(Catalog.SHARED, TestCourse.worth(30, exercise));
        student.rest().graded(changed.submissionsRoute(), TestCourse.WRONG_ON_LINE_2);

        Reply scores = instructor.rest().get(changed.scoresRoute());

        assertThat(scores.at("/items/0/score")).isEqualTo("30");
        assertThat(scores.at("/items/0/exercises/0/submissions")).isEqualTo("2");
    }

    @Test
    void theBestGradedAnswerCountsInItsOwnCourseOnly() {
        TestCourse.Member student = course.enrol(Role.STUDENT);
        for (String answer : List.of("f: Neg", TestCourse.WRONG_ON_LINE_2, "f: Pos", "???")) {
            student.rest().graded(course.submissionsRoute(), answer);
        }
        TestCourse other = new TestCourse();
        other.enrol(student, Role.STUDENT);
        student.rest().graded(other.submissionsRoute(), TestCourse.RIGHT);

        Reply scores = instructor.rest().get(course.scoresRoute());

        assertThat(scores.json().findValuesAsString("student")).containsExactly(student.username());
        assertThat(scores.at("/items/0/score")).isEqualTo("2");
        assertThat(scores.at("/items/0/exercises/0/submissions")).isEqualTo("4");
        assertThat(student.signedIn()
                        .get(course.assignmentPage())
                        .html()
                        .select("#total")
                        .text())
                .isEqualTo("2 / 3");
    }

    @Test
    void anUnreadableAnswerIsNotAScore() {
        course.enrol(Role.STUDENT).rest().graded(course.submissionsRoute(), "???");

        assertThat(instructor
                        .rest()
                        .get(course.scoresRoute())
                        .json()
                        .at("/items/0/exercises/0")
                        .has("score"))
                .isFalse();
        assertThat(instructor
                        .signedIn()
                        .get(course.assignmentPage() + "/scores")
                        .html()
                        .select("tbody td a")
                        .text())
                .isEqualTo("Unreadable");
    }

    @Test
    void roundScoresAreWrittenWithoutAnExponent() {
        TestCourse roundCourse = new TestCourse(TestCourse.worth(30, TestCourse.privateExercise()));
        roundCourse.enrol(instructor, Role.INSTRUCTOR);
        roundCourse.enrol(Role.STUDENT).rest().graded(roundCourse.submissionsRoute(), TestCourse.WRONG_ON_LINE_2);

        assertThat(instructor.rest().get(roundCourse.scoresRoute()).body()).contains("\"score\":20,\"maxScore\":30");
    }

    @Test
    void aClassWithoutStudentsHasAnEmptyList() {
        assertThat(instructor.rest().get(course.scoresRoute()).at("/total")).isEqualTo("0");
    }

    @Test
    void theNumberOfQueriesDoesNotGrowWithTheClass() {
        FormClient pages = instructor.signedIn();
        course.enrol(Role.STUDENT).rest().graded(course.submissionsRoute(), TestCourse.RIGHT);
        long forOne = queriesOf(() -> pages.get(course.assignmentPage() + "/scores"));

        for (int i = 0; i < 5; i++) {
            course.assign(TestCourse.privateExercise());
            course.enrol(Role.STUDENT).rest().graded(course.submissionsRoute(), TestCourse.RIGHT);
        }

        assertThat(queriesOf(() -> pages.get(course.assignmentPage() + "/scores")))
                .isPositive()
                .isEqualTo(forOne);
    }

    private static long queriesOf(Supplier<Reply> request) {
        JdbcClient database = TestService.bean(JdbcClient.class);
        await("the jobs of other tests")
                .atMost(Duration.ofMinutes(1))
                .until(() -> database.sql("select 1 from scheduled_tasks where task_instance <> 'recurring'")
                        .query(Integer.class)
                        .list()
                        .isEmpty());
        Statistics statistics = TestService.bean(EntityManagerFactory.class)
                .unwrap(SessionFactory.class)
                .getStatistics();
        statistics.setStatisticsEnabled(true);
        statistics.clear();
        assertThat(request.get().status()).isEqualTo(200);
        statistics.setStatisticsEnabled(false);
        return statistics.getPrepareStatementCount();
    }
}
