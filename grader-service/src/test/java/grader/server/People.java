package grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import grader.account.Accounts;
import grader.account.Secrets;
import grader.invitation.OperatorLinks;
import java.util.Map;

/** Steps that the tests of accounts share. */
public final class People {
    public static final String PASSWORD = "correct horse été";

    private People() {}

    public static String newUsername() {
        return "p" + Secrets.password();
    }

    public static TestCourse.Member administrator() {
        String username = newUsername();
        enter(TestService.bean(OperatorLinks.class).forAdministrator(username).path());
        Accounts accounts = TestService.bean(Accounts.class);
        return new TestCourse.Member(
                username,
                PASSWORD,
                accounts.replaceToken(accounts.find(username).orElseThrow()));
    }

    /** Uses a link, and returns the browser that it has signed in. */
    public static FormClient enter(String link) {
        FormClient browser = new FormClient(TestService.url());
        Reply home = browser.send(browser.get(link), "#choose", Map.of("password", PASSWORD, "again", PASSWORD));
        assertThat(home.html().select(".username")).as(home.html().text()).isNotEmpty();
        return browser;
    }

    /** Empty if it is signed out. */
    public static String signedInAs(FormClient browser) {
        return browser.get("/").html().select(".username").text();
    }

    public static String route(TestCourse course, String username) {
        return "/api/v1/courses/" + course.slug() + "/members/" + username;
    }
}
