package grader.answering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import grader.account.Account;
import grader.account.Accounts;
import grader.course.Policy;
import grader.course.Role;
import grader.exercise.ExerciseFiles;
import grader.schedule.Sitting;
import grader.schedule.SittingRepository;
import grader.server.Chromium;
import grader.server.Policies;
import grader.server.TestClock;
import grader.server.TestCourse;
import grader.server.TestService;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

@ExtendWith(TestClock.class)
class EditorBrowserTest {
    private static final String STATEMENT =
            "Recall that $2^n > 0$, and leave $a0 and $v0 alone.\n\n$$\n\\frac{\\Gamma \\vdash e : \\mathtt{int}}{\\Gamma \\vdash -e : \\mathtt{int}}\n$$\n";
    private static Chromium browser;

    private TestCourse course;
    private TestCourse.Member student;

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
    void aStudentWritesChecksAndSubmits(@TempDir Path folder) throws IOException {
        browser.driver().manage().logs().get(LogType.BROWSER);
        begin(TestCourse.edited(TestCourse.privateExercise(), "statement.en.md", old -> old + "\n" + STATEMENT));
        course.assign(TestCourse.shipped("lazy-heap"));
        course.follow(Policies.with(
                "dueAt",
                TestClock.now().plus(Duration.ofDays(2)),
                "latePercent",
                10,
                "maxAttempts",
                3,
                "solutionRelease",
                Policy.Release.AT_ONCE));
        browser.reload();
        awaitShown(".displayed .katex", "int");
        assertThat(browser.text(".prose")).contains("leave $a0 and $v0 alone");
        browser.type("#answer", "power2: Pos\nf: ]");
        browser.find("#check").click();
        awaitShown("#syntax", "2");
        assertThat(browser.text(".cm-line:has(.cm-lintRange-error)")).isEqualTo("f: ]");
        browser.assertAccessible();
        browser.photograph("editor-syntax");
        browser.find(".cm-content").sendKeys(Keys.ESCAPE, Keys.TAB);
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.find("#syntax a"));
        assertThat(typed()).isEqualTo("power2: Pos\nf: ]");

        String answer = TestCourse.WRONG_ON_LINE_2 + "(* déjà vu *)";
        Path file = Files.writeString(folder.resolve("réponse.txt"), answer, StandardCharsets.UTF_16LE);
        browser.find("#file").sendKeys(file.toString());
        await().atMost(Duration.ofSeconds(15))
                .untilAsserted(
                        () -> assertThat(typed()).as(browser.text("#syntax")).isEqualTo(answer));
        awaitDraft(answer);
        assertThat(browser.find("#set-aside code").getDomProperty("textContent"))
                .endsWith("f: ]");
        browser.follow("#submit");
        student.rest().whenGraded(student.rest().get(course.submissionsRoute()).at("/items/0/id"));
        browser.reload();
        assertThat(browser.text(".cm-lintRange-error")).contains("f");
        browser.assertAccessible();
        browser.photograph("editor-feedback");
        assertThat(browser.driver().manage().logs().get(LogType.BROWSER).getAll())
                .extracting(LogEntry::getMessage)
                .isEmpty();
    }

    @Test
    void aTextOutlivesALostConnectionAReloadAndAnExpiredSignIn() {
        begin(TestCourse.shipped("sign-power2"));
        block("*/draft");
        browser.type("#answer", "f: Neg");
        awaitShown("#offline", "out of reach");
        assertThat(browser.text("#save-state")).isEqualTo("Not saved");
        browser.reload();
        assertThat(browser.text(".cm-content")).isEqualTo("f: Neg");
        block();
        flush();
        awaitShown("#save-state", "Draft saved");
        assertThat(draft()).isEqualTo("f: Neg");

        browser.loseSession();
        browser.type("#answer", "f: Pos");
        awaitShown("#signed-out", student.username());
        TestCourse.Member other = course.enrol(Role.STUDENT);
        signInElsewhere(other);
        browser.find("#check").click();
        awaitShown("#syntax", "signed out");
        assertThat(other.rest().get(draftRoute()).at("/text")).isEmpty();
        browser.loseSession();
        signInElsewhere(student);
        awaitDraft("f: Pos");
        browser.follow("#submit");
        assertThat(browser.text("#line-1")).contains("f: Pos");
    }

    @Test
    void aStaleTabIsOfferedBothTextsAndALinkSavesFirst() throws IOException {
        begin(TestCourse.shipped("sign-power2"));
        student.rest().send("PUT", draftRoute(), Map.of("text", "from the other tab", "revision", 0));
        browser.type("#answer", "from this tab");
        awaitShown("#conflict", "from the other tab");
        assertThat(draft()).isEqualTo("from the other tab");
        browser.assertAccessible();
        browser.photograph("editor-conflict");
        browser.find("#keep-mine").click();
        awaitDraft("from this tab");
        assertThat(browser.find("#set-aside code").getDomProperty("textContent"))
                .isEqualTo("from the other tab");
        browser.type("#answer", "last words");
        browser.follow(".brand");
        assertThat(draft()).isEqualTo("last words");
    }

    @Test
    void inAnExamTextThatComesTooLateStaysOnScreen() throws IOException {
        begin(TestCourse.shipped("lazy-take"));
        course.follow(Policies.with("examMinutes", 30));
        Account account =
                TestService.bean(Accounts.class).find(student.username()).orElseThrow();
        TestService.bean(SittingRepository.class)
                .save(new Sitting(
                        course.assignment(),
                        account,
                        TestClock.now(),
                        TestClock.now().plus(Duration.ofMinutes(30))));
        student.rest().submit(course.submissionsRoute(), "(* a first try *)\nlet rec take = fun n -> 0");
        browser.open(TestService.url() + course.exercisePage() + "?lang=fr");
        assertThat(browser.driver().getPageSource()).doesNotContain("id=\"feedback\"");
        assertThat(browser.text("#exam-rule")).contains("brouillon");
        assertThat(browser.text(".tok-keyword")).isEqualTo("let");
        browser.assertAccessible();
        browser.photograph("editor-exam");
        browser.type("#answer", "in time");
        flush();
        awaitDraft("in time");
        TestClock.advance(Duration.ofMinutes(31));
        browser.type("#answer", "too late");
        awaitShown("#refused", "examen est terminé");
        assertThat(typed()).isEqualTo("too late");
        browser.open(TestService.url() + course.exercisePage() + "?lang=en");
        assertThat(typed()).isEqualTo("in time");
        awaitShown("#set-aside", "too late");
        browser.assertAccessible();
        browser.photograph("editor-closed");
    }

    @Test
    void proseKeepsTheBrowsersOwnFieldAndEveryLanguageIsColoured() {
        begin(TestCourse.shipped("sign-refinement"));
        assertThat(browser.find("#answer").getDomAttribute("spellcheck")).isEqualTo("true");
        browser.type("#answer", "In words.");
        awaitDraft("In words.");
        Object keywords = browser.driver()
                .executeScript(
                        """
            return import('/assets/editor/code.js').then(({createEditor}) => Object.entries(arguments[0]).map(([language, text]) => {
              const area = Object.assign(document.createElement('textarea'), {value: text});
              area.dataset.language = language;
              document.querySelector('main').prepend(area);
              createEditor(area);
              return area.nextSibling.querySelector('.tok-keyword').textContent;
            }))""",
                        Map.of(
                                "mips",
                                "f: jal g # no",
                                "vm",
                                "f: branch g",
                                "ocaml",
                                "(* (* in *) in *) let",
                                "aps",
                                "[ ECHO 1 ]",
                                "pcf",
                                "Ifz",
                                "expr",
                                "val x",
                                "sign",
                                "def f"));
        assertThat(keywords)
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .containsExactlyInAnyOrder("jal", "branch", "let", "ECHO", "Ifz", "val", "def");
    }

    @Test
    void whatIsTypedAsTheEditorScrollsKeepsItsOrder() {
        begin(TestCourse.shipped("sign-power2"));
        browser.type("#answer", "a");
        browser.driver().executeScript("""
                document.execCommand('insertText', false, 'b');
                document.querySelector('.cm-scroller').dispatchEvent(new Event('scroll'));
                """);
        browser.find(".cm-content").sendKeys("c");
        awaitDraft("abc");
    }

    private void begin(ExerciseFiles exercise) {
        course = new TestCourse(exercise);
        student = course.enrol(Role.STUDENT);
        browser.loseSession();
        signIn(student);
        browser.open(TestService.url() + course.exercisePage());
    }

    private static void signIn(TestCourse.Member member) {
        browser.open(TestService.url() + "/login?lang=en");
        browser.type("#username", member.username());
        browser.type("#password", member.password());
        browser.follow("main form button");
    }

    private static void signInElsewhere(TestCourse.Member member) {
        String tab = browser.driver().getWindowHandle();
        browser.driver().switchTo().newWindow(WindowType.TAB);
        signIn(member);
        browser.driver().close();
        browser.driver().switchTo().window(tab);
        flush();
    }

    private static void block(String... urls) {
        browser.driver().executeCdpCommand("Network.enable", Map.of());
        browser.driver().executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of(urls)));
    }

    private static void flush() {
        browser.driver().executeScript("document.dispatchEvent(new CustomEvent('grader:flush'))");
    }

    private static String typed() {
        return browser.find("#answer").getDomProperty("value");
    }

    private static void awaitShown(String selector, String text) {
        await().atMost(Duration.ofSeconds(30))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(browser.text(selector)).contains(text));
    }

    private void awaitDraft(String text) {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(draft()).isEqualTo(text));
    }

    private String draft() {
        return student.rest().get(draftRoute()).at("/text");
    }

    private String draftRoute() {
        return "/api/v1" + course.exercisePage() + "/draft";
    }
}
