package grader.course;

import static org.assertj.core.api.Assertions.assertThat;

import grader.exercise.ExerciseShelf;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestCourse;
import java.util.List;
import org.junit.jupiter.api.Test;

class CourseApiTest {
    private final TestCourse course = new TestCourse();
    private final RestClient student = course.enrol(Role.STUDENT).rest();
    private final String exercises = "/api/v1" + course.assignmentPage() + "/exercises";

    @Test
    void aScriptCanWalkFromItsCoursesToAProgram() {
        Reply courses = student.get("/api/v1/courses");
        assertThat(courses.at("/total")).isEqualTo("1");
        assertThat(courses.at("/items/0/role")).isEqualTo("student");
        assertThat(student.get("/api/v1/courses/" + courses.at("/items/0/id") + "/assignments")
                        .at("/items/0/id"))
                .isEqualTo("homework");
        assertThat(student.get(exercises).at("/items/0/program")).contains("power2");
    }

    @Test
    void listsArePaged() {
        course.assign(TestCourse.shipped("lazy-trace"));
        Reply second = student.get(exercises + "?size=1&page=2");
        assertThat(second.json().findValuesAsString("id")).containsExactly("lazy-trace");
        assertThat(second.at("/total")).isEqualTo("2");
        assertThat(student.get(exercises + "?page=9").json().get("items")).isEmpty();
        assertThat(student.get(exercises + "?page=0").problem(400)).contains("page");
        assertThat(student.get(exercises + "?size=many").problem(400)).contains("malformed");
    }

    @Test
    void eachStudentIsShownAVariantOfTheirOwnThatDoesNotChange() {
        ExerciseShelf.shipped().exercises().forEach(course::assign);
        String all = exercises + "?size=200";
        List<String> programs = student.get(all).json().findValuesAsString("program");

        assertThat(student.get(all).json().findValuesAsString("program")).isEqualTo(programs);
        assertThat(course.enrol(Role.STUDENT).rest().get(all).json().findValuesAsString("program"))
                .hasSameSizeAs(programs)
                .isNotEqualTo(programs);
    }
}
