package grader.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import grader.course.Role;
import grader.server.TestCourse.Member;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A homework and a timed exam, each from its creation to its exported grades, through the pages alone. */
@ExtendWith(TestClock.class)
class TermBrowserTest {
    private static final String ESSAY = "An effect happens only when its thunk is forced.";
    private static final String COMMENT = "Give an example.";
    private static Chromium browser;

    private final TestCourse course = new TestCourse();
    private final Member instructor = course.enrol(Role.INSTRUCTOR);
    private final Member assistant = course.enrol(Role.ASSISTANT);
    private final Member student = course.enrol(Role.STUDENT);
    private final String coursePage = "/courses/" + course.slug();
    private final String assignmentPage = coursePage + "/assignments/paper";

    @BeforeAll
    static void start() {
        browser = new Chromium();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void aHomeworkIsSetAnsweredLateInPartMarkedReleasedAndExported() {
        TestClock.set(Instant.parse("2031-03-01T12:00:00Z"));
        visitAs(instructor, coursePage);
        browser.follow("#new-assignment");
        browser.type("#title", "Paper");
        browser.find("[name='add.lazy-effects']").click();
        browser.find("[name='add.sign-power2']").click();
        // What a date picker takes from the keyboard depends on the browser's locale.
        browser.driver().executeScript("document.getElementById('dueAt').value = '2031-03-02T12:00'");
        browser.type("#latePercent", "50");
        browser.find("#feedbackRelease [value=by-hand]").click();
        save();

        visitAs(student, assignmentPage);
        submit("sign-power2", TestCourse.WRONG_ON_LINE_2);
        TestClock.set(Instant.parse("2031-03-03T06:00:00Z"));
        visitAs(student, assignmentPage);
        submit("lazy-effects", ESSAY);

        markTheEssayAndRelease();
        readResults("3 / 6");
        assertThat(browser.text("#was-late")).contains("50%");
        assertThat(exportedRow()).startsWith(student.username(), "3", "6", "graded", "1", "2");
    }

    @Test
    void anExamIsSetSatUntilTimeEndsMarkedReleasedAndExported() {
        visitAs(instructor, coursePage + "/new-assignment");
        browser.find("#from-exam summary").click();
        browser.find("#exam [value=ens-2012]").click();
        browser.follow("#fill");
        browser.type("#title", "Paper");
        browser.type("#examMinutes", "90");
        browser.type("#accessCode", "owl");
        save();

        visitAs(student, assignmentPage);
        browser.type("#accessCode", "owl");
        browser.follow("#start");
        browser.assertAccessible();
        write("lazy-effects", ESSAY);
        browser.follow(".trail a:last-child");
        write("sign-power2", TestCourse.WRONG_ON_LINE_2);
        browser.assertAccessible();
        runOutOfTime();

        markTheEssayAndRelease();
        readResults("4 / 60");
        assertThat(exportedRow()).startsWith(student.username(), "4", "60", "graded", "2", "");
    }

    private static void save() {
        browser.follow("#save");
        assertThat(browser.text("#saved")).isEqualTo("Saved.");
        browser.assertAccessible();
    }

    private static void submit(String exercise, String answer) {
        write(exercise, answer);
        browser.follow("#submit");
        assertThat(browser.text("#score")).isEqualTo("Handed in");
        browser.assertAccessible();
    }

    /** Presses no button: the page saves by itself. */
    private static void write(String exercise, String answer) {
        browser.follow("#exercise-" + exercise + " a");
        browser.type("#answer", answer);
        eventually(() -> assertThat(browser.text("#save-state")).isEqualTo("Draft saved"));
    }

    /** The student never hands in, and mends their answer too late. */
    private static void runOutOfTime() {
        TestClock.advance(Duration.ofMinutes(91));
        browser.type("#answer", TestCourse.RIGHT);
        eventually(() -> assertThat(browser.text("#refused")).contains("Your exam is over"));
        // Coming back online makes the timer ask at once, which spares the wait for its next turn.
        browser.driver().executeScript("window.dispatchEvent(new Event('online'))");
        eventually(() -> assertThat(browser.text("#time-left")).isEqualTo("00:00"));
        browser.assertAccessible();

        browser.follow(".trail a:last-child");
        reloadUntil("#outcome", "were handed in for you");
        assertThat(browser.text("#exercise-sign-power2 .standing")).isEqualTo("Handed in");
    }

    private void markTheEssayAndRelease() {
        visitAs(assistant, assignmentPage + "/marking");
        reloadUntil("#tallies", "To mark: 1");
        browser.assertAccessible();
        browser.follow("#begin");
        assertThat(browser.text("#given")).contains(ESSAY);
        browser.find("[name=tick1]").click();
        browser.find("[name=tick3]").click();
        browser.type("#comment", COMMENT);
        browser.assertAccessible();
        browser.follow("#save");
        assertThat(browser.text("main")).contains("Saved for one answer.", "Nothing waits");

        visitAs(instructor, assignmentPage + "/release");
        browser.follow("#release");
        assertThat(browser.text("#released")).startsWith("Released");
        browser.assertAccessible();
    }

    /** Ends on the essay's page. */
    private void readResults(String total) {
        visitAs(student, assignmentPage);
        reloadUntil("#total", total);
        browser.follow("#exercise-sign-power2 a");
        assertThat(browser.text("#line-2.wrong .line-text")).isEqualTo("f: Pos");
        browser.follow(".trail a:last-child");
        browser.follow("#exercise-lazy-effects a");
        assertThat(browser.text("#feedback")).contains("2 / 3", COMMENT).doesNotContain("will mark");
        assertThat(browser.find("#ask-second-look").isDisplayed()).isTrue();
        browser.assertAccessible();
    }

    private List<String> exportedRow() {
        visitAs(instructor, assignmentPage + "/scores");
        browser.assertAccessible();
        String csv = (String) browser.driver()
                .executeScript("return fetch(document.getElementById('export-csv').href).then(file => file.text())");
        List<String> lines = csv.lines().toList();
        assertThat(lines).hasSize(2).first().asString().startsWith("student,score,max_score,status,");
        return List.of(lines.get(1).split(",", -1));
    }

    private static void visitAs(Member member, String path) {
        browser.loseSession();
        browser.open(TestService.url() + path);
        browser.type("#username", member.username());
        browser.type("#password", member.password());
        browser.follow("#sign-in");
    }

    /** For what a job of the server brings about. */
    private static void reloadUntil(String selector, String text) {
        eventually(() -> {
            browser.reload();
            assertThat(browser.text(selector)).contains(text);
        });
    }

    private static void eventually(ThrowingRunnable assertion) {
        await().atMost(Duration.ofMinutes(1)).pollInSameThread().untilAsserted(assertion);
    }
}
