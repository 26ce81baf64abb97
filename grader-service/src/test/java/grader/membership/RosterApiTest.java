package grader.membership;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import grader.account.Accounts;
import grader.course.Role;
import grader.server.Reply;
import grader.server.TestCourse;
import grader.server.TestService;
import grader.sheet.Sheet;
import grader.sheet.SheetFormat;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RosterApiTest {
    private final TestCourse course = new TestCourse();
    private final TestCourse.Member instructor = course.enrol(Role.INSTRUCTOR);
    private final String route = "/api/v1/courses/" + course.slug() + "/roster";

    @Test
    void aPreviewPointsOutWhatIsOddAndChangesNothing() {
        TestCourse.Member student = course.enrol(Role.STUDENT);
        String roster = own("""
                Username,Name,Role
                Ada#,Ada,
                ada#,Ada again,
                ,No id,
                %s,,TA
                %s,,student
                2.02E+07,Rounded,
                two words,,
                bob#,,observer
                """.formatted(student.username(), instructor.username()));

        Reply preview = post("?preview=true", roster.getBytes(UTF_8));

        assertThat(preview.at("/applied")).isEqualTo("false");
        assertThat(preview.json().findValuesAsString("change"))
                .containsExactly("add", "skip", "skip", "update", "skip", "skip", "skip", "skip");
        assertThat(preview.at("/people/1/note")).contains("Duplicate of row 2");
        assertThat(preview.at("/people/2/note")).contains("no id");
        assertThat(preview.at("/people/3/note")).contains("from student to assistant");
        assertThat(preview.at("/people/4/note")).contains("at least one instructor");
        assertThat(preview.at("/people/5/note")).contains("rounded");
        assertThat(preview.body()).doesNotContain("invitation");
        assertThat(TestService.bean(Accounts.class).find(own("ada#"))).isEmpty();
        assertThat(student.rest().get("/api/v1/courses").at("/items/0/role")).isEqualTo("student");

        Reply applied = post("", roster.getBytes(UTF_8));

        assertThat(applied.json().findValuesAsString("change"))
                .isEqualTo(preview.json().findValuesAsString("change"));
        assertThat(applied.json().findValuesAsString("invitation"))
                .singleElement()
                .asString()
                .startsWith("/welcome/");
        assertThat(student.rest().get("/api/v1/courses").at("/items/0/role")).isEqualTo("assistant");
    }

    @Test
    void aFileAsPeopleSaveItGivesTheSameStudents() {
        String clean = own("username,name\nzoe#,Zoé Müller\nleo#,Léo\n");
        JsonNode expected = post("?preview=true", clean.getBytes(UTF_8)).json();
        List<List<String>> rows = Sheet.read("clean", clean.getBytes(UTF_8)).rows();

        assertThat(expected.findValuesAsString("name")).containsExactly("Zoé Müller", "Léo");
        for (byte[] saved : List.of(
                ("\uFEFF" + clean).getBytes(UTF_8),
                clean.replace(',', ';').replace("\n", "\r\n").getBytes(Charset.forName("windows-1252")),
                clean.replace(',', '\t').getBytes(StandardCharsets.UTF_16),
                new Sheet("book", rows, SheetFormat.XLSX).write())) {
            assertThat(post("?preview=true", saved).json()).isEqualTo(expected);
        }
    }

    @Test
    void exportsOfAnLmsAreRosters() {
        Reply canvas = post("?preview=true", own("""
                Student,ID,SIS User ID,SIS Login ID,Section
                    Points Possible,,,,
                "Lee, Kim",17,900017,klee#,A
                "Student, Test",18,,0a1b2c,A
                """).getBytes(UTF_8));
        Reply moodle = post("?preview=true", own("""
                Prénom,Nom de famille,Numéro d’identification,Adresse de courriel
                Kim,Lee,,Kim#@example.org
                """).getBytes(UTF_8));

        assertThat(canvas.json().findValuesAsString("change")).containsExactly("add", "skip");
        assertThat(canvas.at("/people/0/username")).isEqualTo(own("klee#"));
        assertThat(moodle.at("/people/0/username")).isEqualTo(own("kim#@example.org"));
        assertThat(moodle.at("/people/0/name")).isEqualTo("Kim Lee");
    }

    @Test
    void anyContentTypeWillDoAndWhatIsNoRosterIsRefused() {
        byte[] roster = own("username\na&preview=false&b#\nc#\n").getBytes(UTF_8);
        for (String type : List.of("application/x-www-form-urlencoded", "application/json", "multipart/form-data")) {
            Reply reply = instructor.rest().post(route + "?preview=true", type, roster);
            assertThat(reply.at("/applied")).isEqualTo("false");
            assertThat(reply.at("/people/1/username")).isEqualTo(own("c#"));
        }
        assertThat(post("", new byte[0]).problem(422)).contains("empty");
        assertThat(post("", "a,b\n1,2\n".getBytes(UTF_8)).problem(422)).contains("headings");
        assertThat(course.enrol(Role.ASSISTANT)
                        .rest()
                        .post(route, "text/csv", roster)
                        .status())
                .isEqualTo(403);
    }

    @Test
    void aLargeClassIsEnrolledOnceAndWithNoPassword() {
        byte[] roster = IntStream.range(0, 2400)
                .mapToObj(number -> own("s" + number + "#,Student " + number))
                .collect(joining("\n", "login,name\n", "\n"))
                .getBytes(UTF_8);

        assertThat(post("", roster).json().findValuesAsString("invitation"))
                .hasSize(2400)
                .doesNotHaveDuplicates();
        assertThat(post("", roster).json().findValuesAsString("change"))
                .hasSize(2400)
                .containsOnly("none");
        assertThat(TestService.bean(Accounts.class)
                        .find(own("s7#"))
                        .orElseThrow()
                        .hasPassword())
                .isFalse();
    }

    /** Usernames are shared by all courses. */
    private String own(String text) {
        return text.replace("#", "." + course.slug());
    }

    private Reply post(String query, byte[] file) {
        return instructor.rest().post(route + query, "application/octet-stream", file);
    }
}
