package grader.marking;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.server.Chromium;
import grader.server.TestCourse;
import grader.server.TestService;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.WebDriverWait;

class MarkingBrowserTest {
    private final Desk desk = Desk.ofEssays();

    @Test
    void essaysAreMarkedWithTheKeyboardAloneAndOneGetsASecondLook() throws IOException {
        TestCourse.Member student = desk.course.enrol(Role.STUDENT);
        String essay =
                "An effect happens only when its thunk is forced, so the text no longer gives the order.\n\nWith `let x = !r in r := 1; x`, the reference is read too late.";
        List<String> ids = List.of(
                desk.answer(student, essay),
                desk.answer(essay),
                desk.answer("No idea."),
                desk.answer("Keep it <pure>."));
        try (Chromium browser = new Chromium()) {
            signIn(browser, desk.assistant, desk.course.assignmentPage() + "/marking");
            look(browser, "queue");
            tabTo(browser, "#tallies .button");
            leaveBy(browser, Keys.ENTER);
            assertThat(browser.text("#together")).contains("other identical answer");
            press(browser, "1233", "c", "No conclusion: 2 is fair.");
            assertThat(browser.text("#total")).isEqualTo("2 / 3");
            look(browser, "answer");
            leave(
                    browser,
                    new Actions(browser.driver())
                            .keyDown(Keys.CONTROL)
                            .sendKeys(Keys.ENTER)
                            .keyUp(Keys.CONTROL));
            assertThat(browser.text("#report")).isEqualTo("Saved for 2 identical answers.");
            leaveBy(browser, "b");
            assertThat(browser.text("#total")).isEqualTo("2 / 3");
            leaveBy(browser, "a");
            assertThat(browser.text("main")).doesNotContain(student.username());
            leaveBy(browser, "n");
            leaveBy(browser, "n");
            assertThat(browser.text("#given")).contains("Keep it <pure>.").doesNotContain("student");
            press(browser, "3p", "1,5", Keys.ESCAPE);
            leaveBy(browser, "s");
            desk.mark(ids.get(2), Map.of("score", 0.25, "comment", "For honesty."));
            leaveBy(browser, "0s");
            look(browser, "conflict");
            tabTo(browser, "#save");
            leaveBy(browser, Keys.ENTER);
            assertThat(browser.text("#tallies")).contains("To mark: 0 · Marked: 4");
            assertThat(ids.stream().map(desk::scoreOf)).containsExactly("2", "2", "0", "1.5");

            signIn(browser, student, "/submissions/" + ids.get(0));
            browser.follow("#ask-second-look");
            browser.type("#reason", "My first sentence is the conclusion.");
            look(browser, "ask");
            browser.follow("#ask button");
            assertThat(browser.text("#second-looks")).contains("Waiting");

            signIn(browser, desk.assistant, "/submissions/" + ids.get(0));
            browser.follow("#mark-by-hand");
            leaveBy(browser, "q");
            browser.follow("#tallies .row-title a");
            look(browser, "piles");
            browser.follow("#language");
            browser.follow("#piles a");
            press(browser, "3r", "Agreed.", Keys.ESCAPE);
            look(browser, "second-look");
            leaveBy(browser, "s");
            assertThat(ids.stream().map(desk::scoreOf)).containsExactly("3", "2", "0", "1.5");

            signIn(browser, student, "/submissions/" + ids.get(0));
            assertThat(browser.text("main")).contains("Agreed.", "No conclusion: 2 is fair.");
            look(browser, "submission");
        }
    }

    private static void signIn(Chromium browser, TestCourse.Member member, String path) {
        browser.open(TestService.url() + "/login");
        browser.loseSession();
        browser.open(TestService.url() + path);
        browser.type("#username", member.username());
        browser.type("#password", member.password());
        browser.follow("main form button");
    }

    private static void press(Chromium browser, CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    private static void tabTo(Chromium browser, String selector) {
        WebElement target = browser.find(selector);
        for (int presses = 0;
                presses < 40 && !target.equals(browser.driver().switchTo().activeElement());
                presses++) {
            press(browser, Keys.TAB);
        }
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(target);
    }

    private static void leaveBy(Chromium browser, CharSequence keys) {
        leave(browser, new Actions(browser.driver()).sendKeys(keys));
    }

    private static void leave(Chromium browser, Actions keys) {
        browser.driver().executeScript("window.left = true");
        keys.perform();
        new WebDriverWait(browser.driver(), Duration.ofMinutes(1))
                .ignoring(WebDriverException.class)
                .until(unused ->
                        browser.driver().executeScript("return !window.left && document.readyState === 'complete'"));
    }

    private static void look(Chromium browser, String name) throws IOException {
        browser.assertAccessible();
        browser.photograph("marking-" + name);
    }
}
