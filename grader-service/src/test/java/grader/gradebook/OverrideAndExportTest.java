package grader.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.server.FormClient;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestCourse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OverrideAndExportTest {
    private final TestCourse course = new TestCourse();
    private final TestCourse.Member instructor = course.enrol(Role.INSTRUCTOR);
    private final RestClient staff = instructor.rest();
    private final TestCourse.Member student = course.enrol(Role.STUDENT);

    private List<String> export(String path) {
        return staff.get("/api/v1" + path + "/grades.csv").body().lines().toList();
    }

    @Test
    void anOverrideNeedsAReasonAndCanBeWithdrawn() {
        student.rest().graded(course.submissionsRoute(), TestCourse.WRONG_ON_LINE_2);
        String route = "/api/v1" + course.exercisePage() + "/override?student=" + student.username();
        assertThat(staff.send("PUT", route, Map.of("score", 4)).problem(422)).contains("`score`", "`reason`");

        assertThat(staff.send("PUT", route, Map.of("score", 2.5, "reason", "Ambiguous"))
                        .status())
                .isEqualTo(204);
        student.rest().graded(course.submissionsRoute(), TestCourse.RIGHT);
        assertThat(export(course.assignmentPage()))
                .containsExactly(
                        "student,score,max_score,status,sign-power2,name", student.username() + ",2.5,3,graded,2.5,");
        assertThat(student.signedIn().get(course.assignmentPage()).html().text())
                .contains("2.5 / 3")
                .doesNotContain("Ambiguous");

        staff.send("PUT", route, Map.of("reason", "Withdrawn"));
        assertThat(export("/courses/" + course.slug()))
                .containsExactly(
                        "student,name,homework,homework max_score,homework status",
                        student.username() + ",,3,3,graded");
        assertThat(instructor
                        .signedIn()
                        .get("/courses/" + course.slug() + "/audit?student=" + student.username())
                        .html()
                        .text())
                .contains("to 2.5; it was 2. Reason: Ambiguous", "which was 2.5. Reason: Withdrawn");
    }

    @Test
    void aFormWithAMistakeKeepsWhatWasTyped() {
        FormClient pages = instructor.signedIn();
        Reply page = pages.get(course.assignmentPage() + "/student-scores?student=" + student.username());
        Reply refused =
                pages.send(page, "#override", Map.of("exercise", "sign-power2", "score", "9", "reason", "By e-mail"));
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.html().select("#reason").val()).isEqualTo("By e-mail");
        assertThat(pages.send(refused, "#override", Map.of("exercise", "sign-power2", "score", "1,5"))
                        .html()
                        .select("#total")
                        .text())
                .isEqualTo("1.5 / 3");
    }

    @Test
    void noAnswerIsExportedAsNoScore() {
        assertThat(export(course.assignmentPage()).get(1)).isEqualTo(student.username() + ",,3,missing,,");
    }
}
