package grader.signin;

import static org.assertj.core.api.Assertions.assertThat;

import grader.account.Secrets;
import grader.course.Role;
import grader.invitation.OperatorLinks;
import grader.server.FormClient;
import grader.server.MockProvider;
import grader.server.People;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestCourse;
import grader.server.TestService;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProviderSignInTest {
    private final TestCourse course = new TestCourse();
    private final RestClient instructor = course.enrol(Role.INSTRUCTOR).rest();
    private final String username = People.newUsername();
    private final String address = username + "@example.org";
    private final String invitation = instructor
            .send("PUT", People.route(course, username), Map.of("email", address))
            .at("/invitation");
    private final String subject = Secrets.password();
    private final FormClient browser = new FormClient(TestService.url());

    @Test
    void anInvitationLinksAnAccountWhichThenGoesBySubject() {
        assertThat(browser.get(invitation).html().select(".provider").text()).isEqualTo("Sign in with Campus");
        Reply offer = signIn(browser, Map.of("sub", subject, "email", address));
        assertThat(People.signedInAs(browser)).isEmpty();

        browser.send(offer, "#use-provider", Map.of("provider", "on"));

        assertThat(People.signedInAs(browser)).isEqualTo(username);
        assertThat(whoIs(Map.of("sub", subject, "email", "new@example.org"))).isEqualTo(username);
        assertThat(browser.get(invitation).status()).isEqualTo(404);
    }

    @Test
    void anAddressOpensNothing() {
        Reply page = signIn(
                browser,
                Map.of("sub", subject, "email", address, "email_verified", true, "preferred_username", username));

        assertThat(page.html().select(".notice").text()).startsWith("No account here is linked");
        assertThat(browser.get("/account").html().select("h1").text()).isEqualTo("Sign in");
    }

    @Test
    void theOperatorsClaimLinksOnlyAnAccountThatNobodyHasEntered() {
        assertThat(whoIs(Map.of("sub", subject, "uid", username))).isEqualTo(username);

        String administrator = TestService.bean(OperatorLinks.class)
                .forAdministrator(People.newUsername())
                .account()
                .username();
        for (String taken : List.of(username, course.enrol(Role.STUDENT).username(), administrator)) {
            assertThat(whoIs(Map.of("sub", Secrets.password(), "uid", taken))).isEmpty();
        }
    }

    @Test
    void aPasswordLinksAnAccountOnceItsOwnerAgrees() {
        TestCourse.Member student = course.enrol(Role.STUDENT);
        signIn(browser, Map.of("sub", subject));
        Reply offer = browser.signIn(student.username(), student.password());
        assertThat(whoIs(Map.of("sub", subject))).isEmpty();

        browser.send(offer, "#use-provider", Map.of("link", "true"));

        assertThat(whoIs(Map.of("sub", subject))).isEqualTo(student.username());
    }

    @Test
    void aTokenMeantForAnotherSignInIsRefused() {
        for (String claim : List.of("iss", "aud", "nonce")) {
            Reply page = signIn(browser, Map.of("sub", subject, "uid", username, claim, "https://other.invalid"));

            assertThat(page.html().select(".notice").text()).as(claim).contains("failed");
            assertThat(People.signedInAs(browser)).isEmpty();
        }
    }

    private static String whoIs(Map<String, Object> claims) {
        return signIn(new FormClient(TestService.url()), claims)
                .html()
                .select(".username")
                .text();
    }

    private static Reply signIn(FormClient client, Map<String, Object> claims) {
        TestService.PROVIDER.vouchFor(claims);
        return client.get(MockProvider.SIGN_IN);
    }
}
