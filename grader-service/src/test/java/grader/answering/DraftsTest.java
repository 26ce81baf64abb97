package grader.answering;

import static org.assertj.core.api.Assertions.assertThat;

import grader.account.Account;
import grader.account.Accounts;
import grader.course.Role;
import grader.draft.Draft;
import grader.draft.DraftCount;
import grader.draft.Drafts;
import grader.grading.Answers;
import grader.server.FormClient;
import grader.server.Policies;
import grader.server.Reply;
import grader.server.TestClock;
import grader.server.TestCourse;
import grader.server.TestService;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestClock.class)
class DraftsTest {
    private final TestCourse course = new TestCourse();
    private final TestCourse.Member student = course.enrol(Role.STUDENT);
    private final String route = "/api/v1" + course.exercisePage() + "/draft";

    @Test
    void aStaleSaveIsRefusedWithTheSavedTextButARepeatedOneIsNot() {
        String exact = "f: \0 \ud800 é";
        assertThat(save(exact, 0).at("/revision")).isEqualTo("1");
        assertThat(save(exact, 0).at("/revision")).isEqualTo("1");
        Reply stale = save("other tab", 0);
        assertThat(stale.problem(409)).contains("another tab");
        assertThat(stale.at("/saved/text")).isEqualTo(exact);
        assertThat(save("other tab", 1).at("/revision")).isEqualTo("2");
        assertThat(course.enrol(Role.STUDENT).rest().get(route).at("/text")).isEmpty();
    }

    @Test
    void ofSimultaneousSavesOneWins() {
        List<Integer> statuses = IntStream.range(0, 6)
                .parallel()
                .mapToObj(tab -> save("tab " + tab, 0).status())
                .toList();
        assertThat(statuses).containsOnly(200, 409).containsOnlyOnce(200);
    }

    @Test
    void theStarterTextIsNoDraftAndASubmittedAnswerIsOne() {
        Drafts drafts = TestService.bean(Drafts.class);
        Account account =
                TestService.bean(Accounts.class).find(student.username()).orElseThrow();
        String starter = student.rest().get("/api/v1" + course.exercisePage()).at("/starter");
        save(starter.replace("\n", "\r\n"), 0);
        assertThat(drafts.of(account, course.assignment())).isEmpty();
        save("f: Pos", 0);
        save(starter, 1);
        assertThat(drafts.in(course.assignment())).isEmpty();
        student.rest().submit(course.submissionsRoute(), TestCourse.RIGHT);
        assertThat(drafts.of(account, course.assignment()))
                .extracting(Draft::text)
                .containsExactly(TestCourse.RIGHT);
        assertThat(drafts.in(course.assignment()))
                .extracting(DraftCount::drafts)
                .containsExactly(1L);
        assertThat(save("stale", 2).status()).isEqualTo(409);
    }

    @Test
    void aBadSaveSaysWhy() {
        assertThat(save("x".repeat(Answers.MAX_CHARACTERS + 1), 0).problem(413)).contains("65536");
        assertThat(student.rest().send("PUT", route, Map.of("text", "x")).problem(400))
                .contains("revision");
    }

    @Test
    void withoutScriptsAFormSavesAndAStaleOneShowsBothTexts() {
        FormClient browser = student.signedIn();
        Reply stale = browser.get(course.exercisePage());
        Reply saved = browser.send(stale, Map.of("answer", "f: Neg", "intent", "SAVE"));
        assertThat(FormClient.typedIn(saved)).isEqualTo("f: Neg");
        Reply both = browser.send(stale, Map.of("answer", "f: Pos"));
        assertThat(both.status()).isEqualTo(409);
        assertThat(FormClient.typedIn(both)).isEqualTo("f: Pos");
        assertThat(both.html().select("#conflict:not([hidden]) pre").text()).isEqualTo("f: Neg");
        assertThat(answers()).isEmpty();
        browser.send(both, Map.of());
        assertThat(answers()).containsExactly("f: Pos");
    }

    @Test
    void aSaveAfterTheSignInExpiredStaysASave() {
        FormClient browser = student.signedIn();
        Reply form = browser.get(course.exercisePage());
        browser.loseSession();
        Reply signIn = browser.send(form, Map.of("answer", "f: Neg", "intent", "SAVE"));
        browser.send(
                browser.send(signIn, Map.of("username", student.username(), "password", student.password())), Map.of());
        assertThat(student.rest().get(route).at("/text")).isEqualTo("f: Neg");
        assertThat(answers()).isEmpty();
    }

    @Test
    void anOldAnswerDoesNotSilentlyReplaceTheDraft() {
        String id = student.rest().submit(course.submissionsRoute(), "f: Pos").at("/id");
        save("newer work", 1);
        String page = course.exercisePage() + "?submission=" + id;
        FormClient browser = student.signedIn();
        assertThat(FormClient.typedIn(browser.get(page))).isEqualTo("newer work");
        Reply reused = browser.get(page + "&reuse=true");
        assertThat(FormClient.typedIn(reused)).isEqualTo("f: Pos");
        assertThat(reused.html().select("#conflict:not([hidden]) pre").text()).isEqualTo("newer work");
    }

    @Test
    void afterTheCloseASaveIsRefusedAndItsTextShownBack() {
        course.follow(Policies.with("closesAt", TestClock.now().plus(Duration.ofHours(1))));
        FormClient browser = student.signedIn();
        Reply form = browser.get(course.exercisePage());
        TestClock.advance(Duration.ofHours(2));
        assertThat(save("late", 0).problem(403)).contains("closed");
        Reply refused = browser.send(form, Map.of("answer", "late", "intent", "SAVE"));
        assertThat(refused.status()).isEqualTo(403);
        assertThat(refused.html().select("textarea[readonly]").text()).isEqualTo("late");
        assertThat(refused.html().select("#submit")).isEmpty();
    }

    private Reply save(String text, int revision) {
        return student.rest().send("PUT", route, Map.of("text", text, "revision", revision));
    }

    private List<String> answers() {
        return student.rest().get(course.submissionsRoute()).json().findValuesAsString("answer");
    }
}
