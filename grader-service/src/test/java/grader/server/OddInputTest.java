package grader.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.util.UriUtils;

/** Whatever is typed, the reply is no fault of the server's. */
class OddInputTest {
    private static final List<String> FIELDS = List.of(
            "student",
            "exercise",
            "only",
            "version",
            "versions",
            "from",
            "id",
            "name",
            "email",
            "title",
            "score",
            "reason",
            "comment",
            "exam",
            "rows",
            "trial",
            "submission",
            "username",
            "accessCode",
            "dueAt",
            "extraMinutes",
            "password",
            "timeZone",
            "answer",
            "text",
            "program",
            "language",
            "basedOn",
            "nonce",
            "exercise.1",
            "points.1",
            "path.1");

    private final TestCourse course = new TestCourse();
    private final TestCourse.Member instructor = course.enrol(Role.INSTRUCTOR);
    private final String student = course.enrol(Role.STUDENT).username();

    /** Those that would take away what the others need are left out. */
    private static Stream<String> routes() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/routes.txt")).stream()
                .filter(route -> !route.matches("DELETE .*|.*/(delete|erase|remove) .*|GET /error .*"));
    }

    @Test
    void noFieldBreaksARoute() throws IOException {
        String odd = "a\0b";
        FormClient pages = instructor.signedIn();
        String submission = instructor
                .rest()
                .graded(course.submissionsRoute(), TestCourse.RIGHT)
                .at("/id");
        Map<String, String> fields = new HashMap<>();
        FIELDS.forEach(field -> fields.put(field, odd));
        // With a real student, a form's other fields are reached.
        Map<String, String> posted = new HashMap<>(fields);
        posted.put("student", student);

        assertThat(routes().filter(route -> send(pages, route, submission, route.startsWith("GET") ? fields : posted)
                                .status()
                        >= 500))
                .isEmpty();
    }

    private Reply send(FormClient pages, String route, String submission, Map<String, String> fields) {
        String[] parts = route.split(" ", -1);
        String path = parts[1].replace("{course}", course.slug())
                .replace("{assignment}", "homework")
                .replace("{exercise}", "sign-power2")
                .replace("{id}", submission)
                .replaceAll("\\{[^/]*}", student);
        String asked = path + "?"
                + fields.entrySet().stream()
                        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                        .collect(Collectors.joining("&"));
        if (path.startsWith("/api/")) {
            return instructor.rest().send(parts[0], asked, fields);
        }
        return parts[0].equals("GET") ? pages.get(asked) : pages.post(path, fields);
    }

    @Test
    void anExercisesTitleMayEscapeAZeroByte() {
        Map<String, String> files =
                Map.of("exercise.yaml", "kind: essay\ntitle: \"a\\0b\"\npoints: 1\nrubric: [{points: 1, text: All}]\n");

        assertThat(instructor
                        .rest()
                        .send("PUT", "/api/v1/courses/" + course.slug() + "/exercises/odd", Map.of("files", files))
                        .status())
                .isEqualTo(200);
    }

    @Test
    void anAnswerOutlivesItsSessionInAnAssignmentWithADotInItsId() {
        String assignment = "/courses/" + course.slug() + "/assignments/week1.2";
        instructor
                .rest()
                .send("PUT", "/api/v1" + assignment, Map.of("exercises", List.of(Map.of("exercise", "sign-power2"))));
        FormClient pages = instructor.signedIn();
        Reply form = pages.get(assignment + "/exercises/sign-power2");
        pages.loseSession();

        Reply unsent = pages.send(form, Map.of("answer", TestCourse.RIGHT));

        assertThat(unsent.html().select("main form [type=password]")).hasSize(1);
        assertThat(FormClient.typedIn(unsent)).isEqualTo(TestCourse.RIGHT);
    }

    @Test
    void aHugeJsonBodyIsRefusedUnread() {
        Reply reply = instructor.rest().send("POST", "/api/v1/account/tokens", Map.of("name", "x".repeat(1_500_000)));

        assertThat(reply.status()).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"o'neil+x@école.fr", "a.json"})
    void theLinksOfAnOddUsernameLeadToItsOwner(String start) {
        String username = People.newUsername() + start;
        String members = "/courses/" + course.slug() + "/members";
        instructor.rest().send("PUT", "/api/v1" + members + "/" + UriUtils.encode(username, UTF_8), Map.of());
        FormClient pages = instructor.signedIn();

        for (String list : List.of(members, course.assignmentPage() + "/scores")) {
            String link = pages.get(list)
                    .html()
                    .expectFirst("main a:contains(" + username.substring(0, 17) + ")")
                    .attr("href");
            assertThat(pages.get(link).html().text()).contains(username).doesNotContain("does not exist");
        }
        // As a Mac pastes it.
        String decomposed = Normalizer.normalize(username, Normalizer.Form.NFD);
        assertThat(instructor
                        .rest()
                        .get(course.submissionsRoute() + "?student=" + URLEncoder.encode(decomposed, UTF_8))
                        .status())
                .isEqualTo(200);
    }
}
