package grader.upload;

import static grader.server.TestCourse.RIGHT;
import static grader.server.TestCourse.WRONG_ON_LINE_2;
import static org.assertj.core.api.Assertions.assertThat;

import grader.archive.Archives;
import grader.course.Role;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestCourse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UploadTest {
    private final TestCourse course = new TestCourse();
    private final RestClient instructor = course.enrol(Role.INSTRUCTOR).rest();
    private final String student = course.enrol(Role.STUDENT).username();
    private final String assignment = "/api/v1" + course.assignmentPage();

    private Reply upload(Object... namesAndContents) {
        return instructor.post(
                assignment + "/upload?name=class.zip", "application/zip", Archives.zip(namesAndContents));
    }

    @Test
    void anAccentedNameIsKeptAndAMacsLitterIsNoCandidate() {
        Reply report = upload(student + "/réponse.s", RIGHT, "__MACOSX/" + student + "/._réponse.s", WRONG_ON_LINE_2);

        assertThat(report.json().path("left")).isEmpty();
        assertThat(report.json().path("taken").findValuesAsString("file"))
                .singleElement()
                .asString()
                .endsWith("réponse.s");
        String id = instructor
                .get(course.submissionsRoute() + "?student=" + student)
                .at("/items/0/id");
        assertThat(instructor.whenGraded(id).at("/result/score")).isEqualTo("3");
    }

    @Test
    void aScriptIsReadByTheNumbersOfTheExamsFile() {
        String file = """
                title: Final
                exercises:
                  - {exercise: sign-branch, question: 1a}
                  - {exercise: sign-mutual, question: 1b}
                  - {exercise: sign-power2, question: 2}
                """;
        instructor.send("PUT", assignment, Map.of("examFile", file));
        // What was read can be sent back.
        instructor.send("PUT", assignment, instructor.get(assignment).json());

        Reply report = upload(student + "/script.txt", "Question 2\n" + RIGHT);

        assertThat(report.json().path("taken").findValuesAsString("exercise")).containsExactly("sign-power2");
    }

    @Test
    void twoExercisesCannotHaveOneNumber() {
        List<Map<String, String>> exercises =
                List.of(Map.of("exercise", "sign-branch", "question", "2"), Map.of("exercise", "sign-power2"));

        assertThat(instructor
                        .send("PUT", assignment, Map.of("exercises", exercises))
                        .problem(422))
                .contains("question.2", "of its own");
    }
}
