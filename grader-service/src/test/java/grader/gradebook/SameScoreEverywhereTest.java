package grader.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.server.FormClient;
import grader.server.Reply;
import grader.server.TestClock;
import grader.server.TestCourse;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestClock.class)
class SameScoreEverywhereTest {
    private final TestCourse course = new TestCourse();
    private final TestCourse.Member instructor = course.enrol(Role.INSTRUCTOR);
    private final TestCourse.Member student = course.enrol(Role.STUDENT);
    private final String assignment = course.assignmentPage();

    private void change(Map<String, Object> settings) {
        assertThat(instructor
                        .rest()
                        .send("PUT", "/api/v1" + assignment, settings)
                        .status())
                .isEqualTo(200);
    }

    private void assertScore(String score) {
        FormClient staff = instructor.signedIn();
        for (String export : List.of(assignment, "/courses/" + course.slug())) {
            assertThat(staff.get(export + "/grades.csv").body()).contains("," + score + ",");
        }
        List<Reply> pages = List.of(
                staff.get(assignment + "/scores"),
                staff.get(assignment + "/student-scores?student=" + student.username()),
                staff.get("/courses/" + course.slug() + "/gradebook"),
                student.signedIn().get(assignment));
        pages.forEach(
                page -> assertThat(page.html().select("main").text() + " ").contains(" " + score + " "));
        assertThat(student.rest().get("/api/v1" + assignment + "/my-scores").at("/score"))
                .isEqualTo(score);
    }

    @Test
    void aNightWhenTheClocksGoBackIsOneDay() {
        course.moveTo(ZoneId.of("Europe/Paris"));
        change(Map.of("dueAt", "2030-10-26T20:00", "latePercent", 10));
        TestClock.set(Instant.parse("2030-10-27T18:30:00Z"));
        student.rest().graded(course.submissionsRoute(), TestCourse.RIGHT);

        assertScore("2.7");
    }

    @Test
    void twoThirdsOfFifteenIsTenWhenTheLastAnswerComesToCount() {
        change(Map.of("exercises", List.of(Map.of("exercise", "sign-power2", "points", 15))));
        student.rest().graded(course.submissionsRoute(), TestCourse.RIGHT);
        student.rest().graded(course.submissionsRoute(), TestCourse.WRONG_ON_LINE_2);

        change(Map.of("counting", "last"));

        assertScore("10");
    }
}
