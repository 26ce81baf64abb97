package grader.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import grader.demo.DemoAccount;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudentPathIT {
    private static final String PRACTICE = "/courses/demo/assignments/practice";
    private static final String RIGHT_TRACE = """
            let y = (- 3) 4 in ((ifz y) ((+ 1) 2)) y
            ((ifz ((- 3) 4)) ((+ 1) 2)) ((- 3) 4)
            ((ifz (-1)) ((+ 1) 2)) ((- 3) 4)
            (- 3) 4
            -1
            """;
    private static final String WRONG_BRANCH_ON_LINE_4 = RIGHT_TRACE.replace("\n(- 3) 4\n-1", "\n(+ 1) 2\n3");

    @TempDir
    Path data;

    @Test
    void aStudentLearnsWhichLineIsWrongAndKeepsTheScoreOverARestart() throws IOException {
        try (Chromium browser = new Chromium()) {
            String total;
            try (ServerProcess server = ServerProcess.launch(data, "--port", "0")) {
                browser.open(server.url());
                browser.photograph("sign-in");
                signIn(browser, server.account("student1"), "#sign-in");
                browser.photograph("home");
                browser.follow(".rows a");

                answerSigns(browser, server.account("student1"));
                answerTrace(browser);
                total = browser.text("#total");
                assertThat(total).startsWith("8 / ");
                browser.photograph("assignment");
                server.stop();
            }
            try (ServerProcess server = ServerProcess.launch(data, "--port", "0")) {
                browser.open(server.url() + PRACTICE);
                assertThat(browser.text("#total")).isEqualTo(total);
                assertThat(browser.text("#exercise-sign-power2 .right")).isEqualTo("3 / 3");
                assertThat(browser.text("#exercise-lazy-trace .right")).isEqualTo("5 / 5");
                browser.open(server.url() + "/submissions");
                browser.follow("#language");
                assertThat(browser.text("h1")).isEqualTo("Mes réponses");
                browser.photograph("submissions");

                browser.follow(".account button");
                signIn(browser, server.account("instructor"), "#sign-in");
                browser.open(server.url() + PRACTICE + "/scores");
                assertThat(browser.text("#student-student1 td")).isEqualTo(total.replace('.', ','));
                browser.photograph("scores");
                browser.follow("#student-student1 a[href*='sign-power2']");
                browser.follow(".rows li:last-child a");
                assertThat(browser.find("#line-2 .check-mark").getAccessibleName())
                        .isEqualTo("Faux");
                browser.photograph("submission");
                browser.open(server.url() + "/nothing");
                browser.photograph("not-found");
            }
        }
    }

    private static void answerSigns(Chromium browser, DemoAccount student) throws IOException {
        browser.follow("#exercise-sign-power2 a");
        submit(browser, TestCourse.WRONG_ON_LINE_2);
        assertThat(browser.text("#score")).isEqualTo("2 / 3");
        assertThat(browser.text("#line-2.wrong .message")).contains("Pos", "f(");
        assertThat(browser.text("#line-1.right .line-text")).isEqualTo("power2: Pos");
        assertThat(browser.find("#answer").getDomProperty("value")).isEqualTo(TestCourse.WRONG_ON_LINE_2);
        browser.photograph("signs-wrong");

        browser.loseSession();
        browser.type("#answer", TestCourse.RIGHT);
        browser.follow("#submit");
        browser.photograph("unsent");
        signIn(browser, student, "#submit");
        browser.follow("#submit");
        awaitResult(browser);
        assertThat(browser.text("#score .right")).isEqualTo("3 / 3");
        browser.follow(".trail a:last-child");
    }

    private static void answerTrace(Chromium browser) throws IOException {
        browser.follow("#exercise-lazy-trace a");
        submit(browser, WRONG_BRANCH_ON_LINE_4);
        assertThat(browser.text("#score")).isEqualTo("4 / 5");
        assertThat(browser.text("#line-4.wrong .message")).contains("ifz");
        assertThat(browser.text("#line-5.right .line-text")).isEqualTo("3");
        browser.photograph("trace-wrong");

        submit(browser, RIGHT_TRACE);
        assertThat(browser.text("#score .right")).isEqualTo("5 / 5");
        browser.photograph("trace-right");
        browser.follow(".trail a:last-child");
    }

    private static void signIn(Chromium browser, DemoAccount account, String button) {
        browser.type("#username", account.username());
        browser.type("#password", account.password());
        browser.follow(button);
    }

    private static void submit(Chromium browser, String answer) {
        browser.type("#answer", answer);
        browser.follow("#submit");
        awaitResult(browser);
    }

    /** On a busy machine the page may come before the result. */
    private static void awaitResult(Chromium browser) {
        await().atMost(Duration.ofMinutes(1)).pollInSameThread().until(() -> {
            boolean pending = browser.text("#score").equals("Being graded");
            if (pending) {
                browser.reload();
            }
            return !pending;
        });
    }
}
