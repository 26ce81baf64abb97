package grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import grader.account.Secrets;
import grader.course.Role;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class SecurityTest {
    private static final TestCourse COURSE = new TestCourse();
    private static final TestCourse.Member STUDENT = COURSE.enrol(Role.STUDENT);

    private final FormClient visitor = new FormClient(TestService.url());

    @Test
    void healthAndTheApiDescriptionAreOpenButNothingElseOfTheActuator() {
        RestClient nobody = new RestClient(TestService.url(), "none");
        assertThat(nobody.get("/actuator/health").at("/status")).isEqualTo("UP");
        assertThat(nobody.get("/v3/api-docs").at("/info/title")).isEqualTo("Grader");
        assertThat(STUDENT.signedIn().get("/actuator/env").status()).isEqualTo(404);
    }

    @Test
    void restWantsAValidTokenAndIgnoresASession() {
        Reply unknownToken = new RestClient(TestService.url(), "wrong").get("/api/v1/courses");
        assertThat(unknownToken.problem(401)).contains("Bearer");
        assertThat(unknownToken.header("WWW-Authenticate")).isEqualTo("Bearer");
        assertThat(STUDENT.signedIn().get("/api/v1/courses").problem(401)).contains("Bearer");
        assertThat(STUDENT.rest().get("/api/v1/courses").header("Set-Cookie")).isEmpty();
    }

    @Test
    void signingInLeadsToThePageAskedForWhateverTheCaseOfTheUsername() {
        Reply signInPage = visitor.get(COURSE.assignmentPage());
        String shouted = " " + STUDENT.username().toUpperCase(Locale.ROOT);
        Reply page = visitor.send(signInPage, Map.of("username", shouted, "password", STUDENT.password()));
        assertThat(page.html().select("h1").text()).isEqualTo("Homework");
    }

    @Test
    void aWrongPasswordAndAnUnknownNameLookAlike() {
        for (String username : List.of(STUDENT.username(), "nobody", "nul\0")) {
            for (String password : List.of("wrong", "", "long".repeat(100))) {
                assertThat(visitor.signIn(username, password)
                                .html()
                                .select(".notice")
                                .text())
                        .isEqualTo("Wrong username or password.");
            }
        }
    }

    @Test
    void signingOutEndsTheSession() {
        FormClient client = STUDENT.signedIn();
        Reply signedOut = client.send(client.get("/"), ".account form", Map.of());
        assertThat(signedOut.html().select(".notice").text()).isEqualTo("You are signed out.");
        assertThat(client.get("/submissions").html().select("h1").text()).isEqualTo("Sign in");
    }

    @Test
    void secretsAreStoredHashed() {
        JdbcClient database = TestService.bean(JdbcClient.class);
        assertThat(database.sql("select password_hash from account where password_hash <> ''")
                        .query(String.class)
                        .list())
                .isNotEmpty()
                .allMatch(hash -> hash.startsWith("{bcrypt}"));
        assertThat(database.sql("select digest from api_token")
                        .query(String.class)
                        .list())
                .contains(Secrets.digest(STUDENT.token()))
                .doesNotContain(STUDENT.token());
    }

    @Test
    void pagesAndErrorPagesForbidInlineScriptAndStyle() {
        FormClient client = STUDENT.signedIn();
        for (String path : List.of("/", COURSE.exercisePage(), "/nothing")) {
            Reply page = client.get(path);
            assertThat(page.header("Content-Security-Policy"))
                    .startsWith("default-src 'none'")
                    .doesNotContain("unsafe");
            assertThat(page.html().select("script:not([src^=/assets/], [type=importmap]), style, [style]"))
                    .isEmpty();
            assertThat(client.get(path).header("Content-Security-Policy"))
                    .as("a nonce serves once")
                    .isNotEqualTo(page.header("Content-Security-Policy"));
            assertThat(page.html().select(".username").text()).isEqualTo(STUDENT.username());
        }
    }
}
