package grader.invitation;

import static grader.server.People.route;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.account.Credentials;
import grader.account.Secrets;
import grader.course.Role;
import grader.server.FormClient;
import grader.server.People;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestClock;
import grader.server.TestCourse;
import grader.server.TestService;
import grader.sheet.Sheet;
import grader.web.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

@ExtendWith(TestClock.class)
class LinksTest {
    private final TestCourse course = new TestCourse();
    private final RestClient instructor = course.enrol(Role.INSTRUCTOR).rest();
    private final FormClient visitor = new FormClient(TestService.url());

    @Test
    void anInvitationIsHashedSurvivesAMistakeAndWorksOnce() {
        String username = People.newUsername();
        String link = invite(username);

        assertThat(TestService.bean(JdbcClient.class)
                        .sql("select digest from account_link")
                        .query(String.class)
                        .list())
                .contains(Secrets.digest(link.substring(Link.PREFIX.length())));
        assertThat(visitor.signIn(username, "").html().select(".notice").text()).startsWith("Wrong");
        for (String weak : List.of("short", "é".repeat(30) + "abcdefghijklm", "aaaaaaaaaaaa", username)) {
            Reply refused = visitor.send(visitor.get(link), Map.of("password", weak, "again", weak));
            assertThat(refused.status()).isEqualTo(422);
            assertThat(refused.html().select("#password-help.mistake")).isNotEmpty();
        }
        assertThat(People.signedInAs(People.enter(link))).isEqualTo(username);
        assertThat(visitor.get(link).status()).isEqualTo(404);
        visitor.signIn(username, People.PASSWORD);
        assertThat(People.signedInAs(visitor)).isEqualTo(username);
    }

    @Test
    void aLinkExpires() {
        String link = invite(People.newUsername());

        TestClock.advance(Duration.ofDays(13));
        assertThat(visitor.get(link).status()).isEqualTo(200);
        TestClock.advance(Duration.ofDays(1));
        assertThat(visitor.get(link).status()).isEqualTo(404);
    }

    @Test
    void aResetReplacesEarlierLinksAndShutsEveryOtherWayIn() {
        TestCourse.Member student = course.enrol(Role.STUDENT);
        FormClient before = student.signedIn();
        String first = linkFor(student.username()).at("/path");
        String second = linkFor(student.username()).at("/path");
        assertThat(visitor.get(first).status()).isEqualTo(404);
        assertThat(People.signedInAs(before)).isEqualTo(student.username());

        People.enter(second);

        assertThat(People.signedInAs(before)).isEmpty();
        assertThat(People.signedInAs(student.signedIn())).isEmpty();
        assertThat(student.rest().get("/api/v1/account").status()).isEqualTo(401);
    }

    @Test
    void enrollingSomeoneFromElsewhereGivesNoPowerOverTheirAccount() {
        TestCourse other = new TestCourse();
        TestCourse.Member student = other.enrol(Role.STUDENT);
        TestCourse.Member leaver = other.enrol(Role.STUDENT);
        TestCourse.Member administrator = People.administrator();
        assertThat(administrator
                        .rest()
                        .send("DELETE", route(other, leaver.username()), "")
                        .status())
                .isEqualTo(204);

        for (TestCourse.Member person : List.of(student, leaver, administrator)) {
            Reply added = instructor.send(
                    "PUT",
                    route(course, person.username()),
                    Map.of("name", "Mine", "email", "me@example.org", "role", "instructor"));

            assertThat(added.at("/note")).contains("only an administrator");
            assertThat(added.json().has("invitation")).isFalse();
            assertThat(person.rest().get("/api/v1/account").body()).doesNotContain("Mine", "me@example.org");
            assertThat(linkFor(person.username()).problem(403)).contains("Only an administrator");
        }
        assertThat(administrator
                        .rest()
                        .send("POST", route(course, student.username()) + "/link", "")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void whoFirstEnrolledAStudentStillInvitesThemAfterAColleagueHas() {
        String username = People.newUsername();
        String link = invite(username);
        TestCourse other = new TestCourse();
        RestClient colleague = other.enrol(Role.INSTRUCTOR).rest();
        colleague.send("PUT", route(other, username), Map.of());

        assertThat(colleague.send("POST", route(other, username) + "/link", "").status())
                .isEqualTo(403);
        assertThat(sheet().cell(1, 3)).isNotEmpty();
        People.enter(link);
        assertThat(linkFor(username).problem(403)).contains("Only an administrator");
    }

    @Test
    void aLinkDiesWhenItsHolderJoinsTheStaffOfACourseThatItsIssuerDoesNotTeach() {
        String username = People.newUsername();
        String link = invite(username);
        TestCourse other = new TestCourse();
        Reply form = visitor.get(link);

        other.enrol(Role.INSTRUCTOR).rest().send("PUT", route(other, username), Map.of("role", "assistant"));

        assertThat(visitor.send(form, Map.of("password", People.PASSWORD, "again", People.PASSWORD))
                        .status())
                .isEqualTo(403);
        assertThat(sheet().cell(1, 3)).isEmpty();
        assertThat(sheet().cell(1, 5)).contains("Only an administrator");
    }

    @Test
    void aSheetInvitesThoseWhoCannotSignInAndSpoilsNoEarlierLink() {
        String username = People.newUsername();
        String first = invite(username);

        Sheet sheet = sheet();

        assertThat(sheet.rows()).hasSize(2);
        assertThat(sheet.cell(1, 0)).isEqualTo(username);
        assertThat(visitor.get(first).status()).isEqualTo(200);
        People.enter(sheet.cell(1, 3).substring(TestService.url().length()));
        assertThat(visitor.get(first).status()).isEqualTo(404);
    }

    @Test
    void theOperatorsLinkPromotesOnlyTheOneWhoUsesIt() {
        TestCourse.Member student = course.enrol(Role.STUDENT);
        Link link = TestService.bean(OperatorLinks.class).forAdministrator(student.username());
        assertThat(student.rest().get("/api/v1/account").at("/administrator")).isEqualTo("false");

        assertThat(People.enter(link.path()).get("/new-course").status()).isEqualTo(200);
        assertThat(student.rest().get("/api/v1/account").status()).isEqualTo(401);
    }

    @Test
    void eachStartGivesANewSetUpLinkUntilOneIsUsed() {
        OperatorLinks operator = TestService.bean(OperatorLinks.class);
        Links links = TestService.bean(Links.class);
        TestService.bean(TransactionTemplate.class).executeWithoutResult(transaction -> {
            // The service is shared, so its administrators are only put aside.
            transaction.setRollbackOnly();
            TestService.bean(JdbcClient.class)
                    .sql("update account set administrator = false")
                    .update();

            Link first = operator.forFirstAdministrator().orElseThrow();
            Link second = operator.forFirstAdministrator().orElseThrow();

            assertThat(second.account().hasPassword()).isFalse();
            assertThatThrownBy(() -> links.open(first.secret())).isInstanceOf(Refusal.class);
            TestService.bean(Credentials.class).setPassword(links.spend(second.secret()), People.PASSWORD, "");
            assertThat(operator.forFirstAdministrator()).isEmpty();
        });
    }

    private String invite(String username) {
        return instructor.send("PUT", route(course, username), Map.of()).at("/invitation");
    }

    private Reply linkFor(String username) {
        return instructor.send("POST", route(course, username) + "/link", "");
    }

    private Sheet sheet() {
        Reply reply = instructor.send("POST", "/api/v1/courses/" + course.slug() + "/invitations", "");
        return Sheet.read("invitations", reply.body().getBytes(UTF_8));
    }
}
