package grader.submission;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.server.FormClient;
import grader.server.Reply;
import grader.server.TestCourse;
import grader.server.TestService;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.web.util.UriTemplate;

class PrivacyTest {
    private static final String PRIVATE_TEXT = "onlyTheAuthorWroteThis";
    private static final TestCourse COURSE = new TestCourse();
    private static final TestCourse.Member AUTHOR = COURSE.enrol(Role.STUDENT);
    private static final String ID = AUTHOR.rest()
            .graded(COURSE.submissionsRoute(), PRIVATE_TEXT + ": Pos")
            .at("/id");

    @Test
    void theAuthorAndTheCoursesStaffReadASubmission() {
        for (TestCourse.Member reader : List.of(AUTHOR, COURSE.enrol(Role.INSTRUCTOR))) {
            assertThat(reader.rest().get("/api/v1/submissions/" + ID).body()).contains(PRIVATE_TEXT);
            assertThat(reader.rest()
                            .get(COURSE.submissionsRoute() + "?student=" + AUTHOR.username())
                            .body())
                    .contains(PRIVATE_TEXT);
            assertThat(reader.signedIn().get("/submissions/" + ID).body()).contains(PRIVATE_TEXT);
        }
    }

    @Test
    void aClassmateIsRefusedTheSubmissionAndTheClassScores() {
        TestCourse.Member classmate = COURSE.enrol(Role.STUDENT);
        assertThat(classmate.rest().get("/api/v1/submissions/" + ID).status()).isEqualTo(404);
        assertThat(classmate.rest().get(COURSE.scoresRoute()).problem(403)).contains("staff");
        FormClient pages = classmate.signedIn();
        assertThat(pages.get("/submissions/" + ID).status()).isEqualTo(404);
        assertThat(pages.get(COURSE.assignmentPage() + "/scores").status()).isEqualTo(403);
    }

    /** The routes come from the running service, so that a new one is tried too. */
    @Test
    void noRouteShowsOthersTheSubmission() {
        List<String> paths = everyRouteAimedAtTheSubmission();
        assertThat(paths).hasSizeGreaterThan(20);
        TestCourse otherCourse = new TestCourse();

        for (TestCourse.Member other : List.of(COURSE.enrol(Role.STUDENT), otherCourse.enrol(Role.INSTRUCTOR))) {
            FormClient pages = other.signedIn();
            paths.forEach(path -> assertShowsNothing(
                    path, path.startsWith("/api/") ? other.rest().get(path) : pages.get(path)));
        }
        FormClient signedOut = new FormClient(TestService.url());
        paths.forEach(path -> assertShowsNothing(path, signedOut.get(path)));
    }

    private static void assertShowsNothing(String path, Reply reply) {
        assertThat(reply.status()).as(path).isLessThan(500);
        assertThat(reply.body()).as(path).doesNotContain(PRIVATE_TEXT);
        if (!path.contains(ID)) {
            assertThat(reply.body()).as(path).doesNotContain(ID);
        }
    }

    private static List<String> everyRouteAimedAtTheSubmission() {
        Map<String, String> variables = Map.of(
                "course",
                COURSE.slug(),
                "assignment",
                "homework",
                "exercise",
                "sign-power2",
                "id",
                ID,
                "student",
                AUTHOR.username(),
                "username",
                AUTHOR.username(),
                "secret",
                "none");
        return TestService.routes().stream()
                .map(pattern -> new UriTemplate(pattern).expand(variables).toString())
                .flatMap(path -> Stream.of(path, path + "?student=" + AUTHOR.username(), path + "?submission=" + ID))
                .toList();
    }
}
