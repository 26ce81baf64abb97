package grader.sitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import grader.server.Chromium;
import grader.server.TestClock;
import grader.server.TestCourse;
import grader.server.TestCourse.Member;
import grader.server.TestService;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestClock.class)
class ExamBrowserTest {
    private final TestExam exam = new TestExam();
    private final Chromium browser = new Chromium();

    @AfterEach
    void close() {
        browser.close();
    }

    @Test
    void anExamRunsFromItsStartToTheServersHandIn() throws IOException {
        Member student = exam.enrol();
        signIn(student);
        open("");
        browser.type("#accessCode", "red fox");
        browser.follow("#start");
        assertThat(browser.text(".mistake")).contains("not the access code");
        inspect("exam-start");
        browser.type("#accessCode", "bluefox7");
        browser.follow("#start");
        assertThat(browser.text("#exam-end")).startsWith("3 Jun 2030, 10:0").endsWith("Europe/Paris");
        assertThat(browser.text("#time-left")).matches("5\\d:\\d\\d|1:00:00");

        exam.save(student, exam.first, TestCourse.RIGHT);
        browser.reload();
        inspect("exam-running");
        browser.follow("#hand-in");
        assertThat(browser.text("#unanswered")).isEqualTo("One exercise has no answer.");
        inspect("exam-hand-in");

        run("window.flushes = 0; document.addEventListener('grader:flush', () => window.flushes++)");
        exam.grant(student, Map.of("extraMinutes", 10));
        awaitNews("Your exam now ends: 3 Jun 2030, 10:1");
        Instant end = Instant.parse(exam.terms(student).at("/sitting/endsAt"));
        TestClock.set(end.minusSeconds(290));
        awaitNews("5 min left.");
        TestClock.set(end.minusSeconds(4));
        awaitNews("Time is up.");
        assertThat((Long) browser.driver().executeScript("return window.flushes"))
                .isPositive();

        await().atMost(Duration.ofMinutes(1)).until(() -> exam.answers(student).equals(List.of(TestCourse.RIGHT)));
        open("?lang=fr");
        assertThat(browser.text("#outcome")).contains("ont été rendues pour vous");
        assertThat(browser.text("main")).doesNotContain("/ 6", "3 / 3");
        inspect("exam-over");
    }

    @Test
    void staffWatchTheExamAndGrantExtraTime() throws IOException {
        Member late = exam.enrol();
        exam.enrol();
        Member done = exam.started();
        exam.save(done, exam.first, TestCourse.RIGHT);
        exam.handIn(done);
        signIn(exam.teacher);
        open("/sittings");
        exam.start(late, TestExam.CODE);
        run("document.dispatchEvent(new Event('visibilitychange'))");
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .until(() -> browser.text("#student-" + late.username()).contains("Sitting"));
        browser.find("#room-follows").click();
        inspect("exam-live");
        browser.follow("#extend-" + done.username());
        inspect("extension-form");
        browser.type("#extraMinutes", "15");
        browser.follow("#save");
        assertThat(browser.text("#student-" + done.username())).contains("extra minutes: 15", "Open");
        inspect("extensions");
        browser.follow("#student-" + done.username() + " a");
        browser.follow("#withdraw");
        assertThat(browser.text("main")).contains("No student has an extension.");
    }

    private void signIn(Member member) {
        browser.open(TestService.url() + "/login");
        browser.type("#username", member.username());
        browser.type("#password", member.password());
        browser.follow("main form button");
    }

    private void open(String rest) {
        browser.open(TestService.url() + exam.course.assignmentPage() + rest);
    }

    private void run(String script) {
        browser.driver().executeScript(script);
    }

    /** Coming back online makes the timer ask at once, which spares the wait for its next turn. */
    private void awaitNews(String news) {
        run("window.dispatchEvent(new Event('online'))");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> browser.text("#timer-news").contains(news));
    }

    private void inspect(String name) throws IOException {
        browser.assertAccessible();
        browser.photograph(name);
    }
}
