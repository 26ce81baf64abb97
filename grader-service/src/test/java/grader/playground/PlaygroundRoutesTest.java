package grader.playground;

import static org.assertj.core.api.Assertions.assertThat;

import grader.account.Account;
import grader.account.Accounts;
import grader.course.Assignment;
import grader.course.CourseSetup;
import grader.course.Role;
import grader.playground.run.Bounds;
import grader.playground.run.Playable;
import grader.schedule.Sitting;
import grader.schedule.SittingRepository;
import grader.server.FormClient;
import grader.server.Reply;
import grader.server.TestClock;
import grader.server.TestCourse;
import grader.server.TestService;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class PlaygroundRoutesTest {
    private static final String ROUTE = "/api/v1/playground";

    private final TestCourse course = new TestCourse();
    private final TestCourse.Member student = course.enrol(Role.STUDENT);
    private final Account account =
            TestService.bean(Accounts.class).find(student.username()).orElseThrow();

    @Test
    void restRunsAndRecords() {
        Reply reply = post(Map.of(
                "language", "pcf", "source", "Let x = Ref (2 - 5) In !x", "options", List.of("natural-subtraction")));
        assertThat(reply.at("/value")).isEqualTo("0");
        assertThat(reply.at("/trace/steps/1/changes/0/area")).isEqualTo("references");
        assertThat(post(Map.of("language", "ml", "source", "\n1 + true")).at("/errors/0/line"))
                .isEqualTo("2");
    }

    @Test
    void restNamesWhatIsWrong() {
        Map.<String, Object>of(
                        "language",
                        "cobol",
                        "source",
                        "1".repeat(Bounds.SOURCE + 1),
                        "strategy",
                        "fast",
                        "call",
                        "f(1)",
                        "dialect",
                        "mars",
                        "options",
                        "frames",
                        "untyped",
                        "yes",
                        "checked",
                        true,
                        "colour",
                        "red")
                .forEach((key, wrong) -> {
                    Map<String, Object> body = new HashMap<>(Map.of("language", "lazy", "source", "1"));
                    body.put(key, wrong);
                    assertThat(post(body).problem(422)).contains("`" + key + "`");
                });
        assertThat(post(Map.of("source", "1")).problem(422)).contains("`language`");
        assertThat(post(Map.of("language", "vm", "source", "", "options", List.of("frames", "labels")))
                        .problem(422))
                .contains("do not go together");
    }

    @Test
    void everyLanguageRunsInFrenchWithoutJavaScript() {
        FormClient browser = student.signedIn();
        for (Playable language : Playable.values()) {
            Reply page = browser.get("/playground?lang=fr&language=" + language.key());
            Map<String, String> typed =
                    new HashMap<>(Map.of("input", Examples.of(language).typed("input")));
            language.options().stream().findFirst().ifPresent(option -> typed.put("options", option));
            Reply ran = browser.send(page, typed);
            assertThat(ran.status()).as(language.key()).isEqualTo(200);
            assertThat(ran.body()).contains("Résultat").doesNotContain("??");
        }
    }

    @Test
    void aStepIsAButtonOfTheForm() {
        FormClient browser = student.signedIn();
        Reply page = browser.send(browser.get("/playground"), Map.of("answer", "\n+ (+ 1 2) 4"));
        Element forward = page.html().expectFirst("#forward");
        Reply next = browser.send(page, Map.of(forward.attr("name"), forward.val()));
        assertThat(next.html().expectFirst(".area li").text()).isEqualTo("+ 3 4");
        assertThat(FormClient.typedIn(next)).isEqualTo("\n+ (+ 1 2) 4");
        Reply slid = browser.send(page, Map.of("slide", "on", "position", "900"));
        assertThat(slid.html().expectFirst(".area li").text()).isEqualTo("7");
    }

    @Test
    void aMistakeKeepsTheText() {
        FormClient browser = student.signedIn();
        String tooLong = "1".repeat(Bounds.SOURCE + 1);
        Reply page = browser.send(browser.get("/playground"), Map.of("answer", tooLong));
        assertThat(page.status()).isEqualTo(422);
        assertThat(page.html().expectFirst("#outcome .notice").text()).contains("20000");
        assertThat(FormClient.typedIn(page)).isEqualTo(tooLong);
    }

    @Test
    void aBusyPlaygroundSaysWhenToComeBackAndKeepsTheText() {
        FormClient browser = student.signedIn();
        Reply form = browser.get("/playground");
        List<Reply> replies = TestService.bean(Turns.class)
                .take(
                        account.id(),
                        () -> List.of(
                                browser.send(form, Map.of("answer", "+ 1 2")),
                                post(Map.of("language", "lazy", "source", "1"))));
        assertThat(replies).extracting(Reply::status).containsOnly(429);
        assertThat(replies).extracting(reply -> reply.header("Retry-After")).containsOnly("2");
        assertThat(FormClient.typedIn(replies.get(0))).isEqualTo("+ 1 2");
    }

    @Test
    void everyRouteIsClosedDuringAnExam() {
        FormClient browser = student.signedIn();
        Reply form = browser.get("/playground");
        CourseSetup setup = TestService.bean(CourseSetup.class);
        Assignment exam = setup.assignment(setup.course(course.slug() + "-exams", "Exams"), "final", "Final");
        SittingRepository sittings = TestService.bean(SittingRepository.class);
        Sitting sitting = sittings.save(
                new Sitting(exam, account, TestClock.now(), TestClock.now().plusSeconds(3600)));
        Map<String, Object> body = Map.of("language", "lazy", "source", "1");

        assertThat(List.of(
                        browser.get("/playground"),
                        browser.send(form, Map.of()),
                        browser.send(form, Map.of("scripted", "on")),
                        post(body)))
                .extracting(Reply::status)
                .containsOnly(403);

        sitting.handIn(TestClock.now());
        sittings.save(sitting);
        assertThat(post(body).at("/value")).isEqualTo("1");
    }

    private Reply post(Map<String, Object> body) {
        return student.rest().send("POST", ROUTE, body);
    }
}
