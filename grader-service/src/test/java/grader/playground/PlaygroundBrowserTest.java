package grader.playground;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.server.Chromium;
import grader.server.TestCourse;
import grader.server.TestService;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;

class PlaygroundBrowserTest {
    private final Chromium browser = new Chromium();

    @AfterEach
    void close() {
        browser.close();
    }

    @Test
    void aStudentRunsAndSteps() throws IOException {
        TestCourse.Member student = new TestCourse().enrol(Role.STUDENT);
        browser.open(TestService.url() + "/login");
        browser.type("#username", student.username());
        browser.type("#password", student.password());
        browser.follow("main button");
        browser.follow(".masthead a[href='/playground']");
        run();
        browser.find("#forward").click();
        assertThat(browser.text("#step-text")).startsWith("let rec doubles");
        browser.photograph("playground-lazy");

        stepsThroughMips();
        showsAnErrorAtItsLineAndKeepsTheText();
        keepsMarkupAsText();
        stepsWithoutJavaScript();
    }

    private void stepsThroughMips() throws IOException {
        browser.follow(".tabs a[href$='mips']");
        run();
        browser.find("#forward").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT);
        assertThat(browser.text(".marked-line")).contains("syscall");
        assertThat(browser.text("[data-area=registers] li:has(mark)")).isEqualToIgnoringWhitespace("$v0 3");
        browser.find("#position").sendKeys(Keys.END);
        assertThat(browser.text("#step-output")).isEqualTo("3");
        browser.find("#position").sendKeys(Keys.PAGE_DOWN, Keys.PAGE_DOWN);
        assertThat(browser.text("#step-output")).isEmpty();
        browser.assertAccessible();
        browser.photograph("playground-mips");
    }

    private void showsAnErrorAtItsLineAndKeepsTheText() throws IOException {
        browser.follow(".tabs a[href$='pcf']");
        browser.type("#answer", "1 +\nmissing");
        browser.reload();
        run();
        assertThat(browser.text(".error")).startsWith("Line 2, column 1:");
        assertThat(browser.text(".cm-lintRange-error")).isEqualTo("missing");
        browser.assertAccessible();
        browser.photograph("playground-error");
        browser.find("#restore").click();
        run();
        assertThat(browser.text("#value")).isEqualTo("42");
    }

    private void keepsMarkupAsText() {
        String markup = "</script><b>x</b>";
        browser.follow(".tabs a[href$='mips']");
        browser.type("#answer", ".data\ns: .asciiz \"" + markup + "\"\n.text\nmain: la $a0, s\nli $v0, 4\nsyscall");
        run();
        browser.find("#last").click();
        assertThat(List.of(browser.text("#output"), browser.text("#step-output")))
                .containsOnly(markup);
        assertThat(browser.driver().findElements(By.cssSelector("main b"))).isEmpty();
    }

    private void stepsWithoutJavaScript() throws IOException {
        browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        browser.open(TestService.url() + "/playground?language=vm&lang=fr");
        browser.follow("#run");
        browser.follow("#forward");
        browser.follow("#forward");
        assertThat(browser.text("[data-area=variable-stack] mark")).isEqualTo("6");
        browser.photograph("playground-plain");
    }

    private void run() {
        WebElement before = browser.find("#result");
        browser.find("#run").click();
        new WebDriverWait(browser.driver(), Duration.ofMinutes(1)).until(ExpectedConditions.stalenessOf(before));
    }
}
