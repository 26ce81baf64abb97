package grader.signin;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.server.FormClient;
import grader.server.People;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestCourse;
import grader.server.TestService;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OwnAccountTest {
    private static final String TOKENS = "/api/v1/account/tokens";

    private final TestCourse course = new TestCourse();
    private final TestCourse.Member student = course.enrol(Role.STUDENT);

    @Test
    void aNewPasswordNeedsTheOldOneAndEndsTheOtherSessions() {
        FormClient here = student.signedIn();
        FormClient there = student.signedIn();

        assertThat(change(here, "not the password")
                        .html()
                        .select("#current-help")
                        .text())
                .contains("not your password");
        assertThat(People.signedInAs(there)).isEqualTo(student.username());
        assertThat(change(here, student.password()).html().select(".notice").text())
                .contains("is changed");

        assertThat(People.signedInAs(here)).isEqualTo(student.username());
        assertThat(People.signedInAs(there)).isEmpty();
        Reply back = student.rest()
                .send(
                        "PUT",
                        "/api/v1/account/password",
                        Map.of("current", People.PASSWORD, "password", student.password()));
        assertThat(back.status()).isEqualTo(204);
        assertThat(People.signedInAs(here)).isEmpty();
    }

    @Test
    void aTokenIsShownOnceAndRevokedByItsOwnerAlone() {
        Reply made = student.rest().send("POST", TOKENS, Map.of("name", "laptop"));
        RestClient laptop = new RestClient(TestService.url(), made.at("/token"));
        String route = TOKENS + "/" + made.at("/id");

        assertThat(laptop.get(TOKENS).body()).contains("laptop").doesNotContain(laptop.token());
        assertThat(laptop.send("POST", TOKENS, Map.of()).problem(422)).contains("`name`");
        assertThat(course.enrol(Role.INSTRUCTOR)
                        .rest()
                        .send("DELETE", route, "")
                        .status())
                .isEqualTo(404);
        assertThat(student.rest().send("DELETE", route, "").status()).isEqualTo(204);
        assertThat(laptop.get(TOKENS).status()).isEqualTo(401);
    }

    private static Reply change(FormClient browser, String current) {
        return browser.send(
                browser.get("/account"),
                "#change-password",
                Map.of("current", current, "password", People.PASSWORD, "again", People.PASSWORD));
    }
}
