package grader.regrade;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.exercise.ExerciseFiles;
import grader.server.FormClient;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestCourse;
import grader.server.TestService;
import grader.submission.HandMark;
import grader.submission.Results;
import grader.submission.Submission;
import grader.submission.SubmissionRepository;
import java.math.BigDecimal;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegradeTest {
    private final ExerciseFiles original = TestCourse.privateExercise();
    private final TestCourse course = new TestCourse(original);
    private final TestCourse.Member instructor = course.enrol(Role.INSTRUCTOR);
    private final RestClient staff = instructor.rest();
    private final String route = "/api/v1" + course.assignmentPage() + "/regrade";

    /** Now {@code f} is positive. */
    private void fixTheExercise() {
        course.assign(TestCourse.edited(
                original, "program.sign", program -> program.replace("zero(x) - power2(x)", "zero(x) + power2(x)")));
    }

    private Reply post(String query) {
        return staff.post(route + query, "text/plain", new byte[0]);
    }

    @Test
    void aPreviewChangesNothingAndAMarkByHandSurvives() {
        TestCourse.Member gains = course.enrol(Role.STUDENT);
        String gained = gains.rest()
                .graded(course.submissionsRoute(), TestCourse.WRONG_ON_LINE_2)
                .at("/id");
        String marked = course.enrol(Role.STUDENT)
                .rest()
                .graded(course.submissionsRoute(), TestCourse.RIGHT)
                .at("/id");
        Submission submission = TestService.bean(SubmissionRepository.class)
                .findById(UUID.fromString(marked))
                .orElseThrow();
        TestService.bean(Results.class)
                .mark(submission, new HandMark(new BigDecimal("2.5"), new BigDecimal("3"), "Seen", "someone"));
        assertThat(post("?preview=true").at("/answers")).isEqualTo("0");
        fixTheExercise();

        Reply preview = post("?preview=true");
        assertThat(preview.json().path("changes")).hasSize(1);
        assertThat(Stream.of("/answers", "/otherProgram", "/changes/0/student", "/changes/0/before", "/changes/0/after")
                        .map(preview::at))
                .containsExactly("2", "2", gains.username(), "2", "3");
        assertThat(staff.get("/api/v1/submissions/" + gained).at("/result/score"))
                .isEqualTo("2");

        assertThat(post("?versions=" + preview.at("/versions")).at("/applied")).isEqualTo("true");
        assertThat(staff.get("/api/v1/submissions/" + gained).at("/result/score"))
                .isEqualTo("3");
        Reply kept = staff.get("/api/v1/submissions/" + marked);
        assertThat(Stream.of("/result/score", "/mark/comment", "/result/checks/1/verdict")
                        .map(kept::at))
                .containsExactly("2.5", "Seen", "wrong");
        assertThat(post("").at("/answers")).isEqualTo("0");
        assertThat(staff.get("/api/v1/courses/" + course.slug() + "/audit").at("/items/0/change"))
                .contains("regrade");
    }

    @Test
    void whatIsAppliedIsWhatWasPreviewed() {
        course.enrol(Role.STUDENT).rest().graded(course.submissionsRoute(), TestCourse.RIGHT);
        course.assign(TestCourse.worth(6, original));
        FormClient pages = instructor.signedIn();
        Reply preview = pages.get(course.assignmentPage() + "/regrade?only=");
        fixTheExercise();
        assertThat(pages.send(preview, "#apply", Map.of()).status()).isEqualTo(409);
        Reply applied = pages.send(pages.get(course.assignmentPage() + "/regrade?only="), "#apply", Map.of());
        assertThat(applied.html().select("#changes tbody").text()).endsWith("3 2");
    }
}
