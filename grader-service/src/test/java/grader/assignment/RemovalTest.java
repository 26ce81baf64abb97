package grader.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.server.FormClient;
import grader.server.RestClient;
import grader.server.TestCourse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RemovalTest {
    private static final List<Map<String, String>> ANOTHER = List.of(Map.of("exercise", "lazy-trace"));

    private final TestCourse course = new TestCourse();
    private final TestCourse.Member teacher = course.enrol(Role.INSTRUCTOR);
    private final RestClient instructor = teacher.rest();
    private final TestCourse.Member student = course.enrol(Role.STUDENT);
    private final String homework = "/api/v1" + course.assignmentPage();
    private final String exercise = "/api/v1" + course.exercisePage();

    private void writeADraft() {
        student.rest().send("PUT", exercise + "/draft", Map.of("text", "hours of work", "revision", 0));
    }

    @Test
    void anOverrideKeepsItsExerciseAndItsAssignment() {
        instructor.send(
                "PUT", exercise + "/override?student=" + student.username(), Map.of("score", 2, "reason", "Oral"));

        assertThat(instructor
                        .send("PUT", homework, Map.of("exercises", ANOTHER))
                        .problem(409))
                .contains("marks");
        assertThat(instructor.send("DELETE", homework, "").problem(409)).contains("marks");
        assertThat(instructor.get(course.scoresRoute()).at("/items/0/score")).isEqualTo("2");
    }

    @Test
    void draftsGoOnlyWhenTheInstructorSaysSo() {
        writeADraft();

        assertThat(instructor
                        .send("PUT", homework, Map.of("exercises", ANOTHER))
                        .problem(422))
                .contains("drafts", "sign-power2");

        assertThat(student.rest().get(exercise + "/draft").at("/text")).isEqualTo("hours of work");

        assertThat(instructor
                        .send("PUT", homework, Map.of("exercises", ANOTHER, "discardDrafts", true))
                        .status())
                .isEqualTo(200);
    }

    @Test
    void theFormAsksBeforeDraftsGo() {
        writeADraft();
        FormClient pages = teacher.signedIn();
        String settings = course.assignmentPage() + "/settings";
        Map<String, String> typed = new HashMap<>(Map.of("title", "Homework", "exercise.1", "lazy-trace"));
        typed.put(
                "revision", pages.get(settings).html().select("[name=revision]").val());

        assertThat(pages.post(settings, typed).html().select("[name=discardDrafts]"))
                .hasSize(1);
        typed.put("discardDrafts", "on");
        pages.post(settings, typed);
        assertThat(instructor.get(homework).at("/exercises/0/exercise")).isEqualTo("lazy-trace");
    }
}
