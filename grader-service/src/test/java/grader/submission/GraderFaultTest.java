package grader.submission;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.exercise.ExerciseFiles;
import grader.server.FormClient;
import grader.server.Policies;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestCourse;
import grader.server.TestService;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class GraderFaultTest {
    @Test
    void aFaultOfTheGraderIsNeverAZero() {
        ExerciseFiles exercise = TestCourse.privateExercise();
        TestCourse course = new TestCourse(exercise);
        course.follow(Policies.with("maxAttempts", 1));
        RestClient student = course.enrol(Role.STUDENT).rest();
        TestCourse.Member instructor = course.enrol(Role.INSTRUCTOR);
        TestService.bean(JdbcClient.class)
                .sql("delete from exercise_file where exercise_version_id in (select id"
                        + " from exercise_version where exercise_id = ?)")
                .param(exercise.id())
                .update();

        Reply receipt = student.submit(course.submissionsRoute(), TestCourse.RIGHT);

        // The retries take longer than a request waits.
        assertThat(receipt.status()).isEqualTo(202);
        assertThat(receipt.json().propertyNames()).containsExactly("id");
        assertThat(student.whenGraded(receipt.at("/id")).at("/result/status")).isEqualTo("needs-review");

        assertThat(student.get("/api/v1" + course.assignmentPage() + "/my-scores")
                        .at("/exercises/0/attempts"))
                .isEqualTo("0");
        JsonNode cell = instructor.rest().get(course.scoresRoute()).json().at("/items/0/exercises/0");
        assertThat(cell.has("score")).isFalse();
        assertThat(cell.get("needsReview").intValue()).isEqualTo(1);
        FormClient pages = instructor.signedIn();
        assertThat(pages.get(course.assignmentPage() + "/scores")
                        .html()
                        .select("tbody td a")
                        .text())
                .isEqualTo("Needs review");
        assertThat(pages.get("/submissions/" + receipt.at("/id")).html().text()).contains("f: Neg", "not your fault");
    }
}
