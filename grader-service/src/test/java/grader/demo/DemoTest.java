package grader.demo;

import static org.assertj.core.api.Assertions.assertThat;

import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import grader.server.FormClient;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestCourse;
import grader.server.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DemoTest {
    private final Demo demo = TestService.bean(Demo.class);

    @TempDir
    Path folder;

    @Test
    void theAccountsFileFollowsTheContractAndIsItsOwnersAlone() throws IOException {
        Path file = folder.resolve("demo-accounts.json");
        demo.setUp(List.of(), file);

        JsonNode accounts = JsonMapper.shared().readTree(file);
        assertThat(accounts.get(0).propertyNames()).containsExactly("username", "password", "role", "token");
        assertThat(accounts.findValuesAsString("role")).containsExactly("instructor", "student", "student", "student");
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
        }
        Reply practice = restAs(accounts.at("/1/token").asString())
                .get("/api/v1/courses/demo/assignments/practice/exercises?size=200");
        assertThat(practice.json().findValuesAsString("id"))
                .containsExactlyInAnyOrderElementsOf(ExerciseShelf.shipped().exercises().stream()
                        .map(ExerciseFiles::id)
                        .toList());
    }

    @Test
    void secretsLastAsLongAsTheirFileAndScoresLonger() throws IOException {
        Path file = folder.resolve("demo-accounts.json");
        List<DemoAccount> first = demo.setUp(List.of(), file);
        String id = restAs(first.get(1).token())
                .submit("/api/v1/courses/demo/assignments/practice/exercises/sign-power2/submissions", TestCourse.RIGHT)
                .at("/id");
        assertThat(demo.setUp(List.of(), file)).isEqualTo(first);

        Files.delete(file);
        DemoAccount renewed = demo.setUp(List.of(), file).get(1);
        assertThat(restAs(first.get(1).token()).get("/api/v1/courses").status()).isEqualTo(401);
        assertThat(restAs(renewed.token()).whenGraded(id).at("/result/score")).isEqualTo("3");
        Reply home = new FormClient(TestService.url()).signIn(renewed.username(), renewed.password());
        assertThat(home.html().select("h2").text()).isEqualTo("Demo course");
    }

    private static RestClient restAs(String token) {
        return new RestClient(TestService.url(), token);
    }
}
