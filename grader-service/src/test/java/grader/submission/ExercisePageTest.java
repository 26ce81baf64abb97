package grader.submission;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.exercise.ExerciseFiles;
import grader.grading.Answers;
import grader.server.FormClient;
import grader.server.Reply;
import grader.server.TestCourse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExercisePageTest {
    private final ExerciseFiles exercise = TestCourse.privateExercise();
    private final TestCourse course = new TestCourse(exercise);
    private final TestCourse.Member student = course.enrol(Role.STUDENT);
    private final FormClient browser = student.signedIn();

    @Test
    void feedbackIsAtItsLineWhateverEndsTheLines() {
        String answer = "\npower2: Pos\u2028\rf: Pos\r\nzero: Zero";
        student.rest().graded(course.submissionsRoute(), answer);

        Reply page = browser.get(course.exercisePage());

        assertThat(page.html().select("#line-4.wrong .line-text").text()).isEqualTo("f: Pos");
        assertThat(page.html().select("#line-4 .message").text()).contains("f(");
        assertThat(FormClient.typedIn(page)).isEqualTo(answer);
    }

    @Test
    void markupInAnAnswerStaysTextOnEveryPage() {
        String markup = "</textarea></code><i id=x>`<i id=x>`${7*7} [[${7*7}]] &amp;";
        Reply exercisePage = browser.answer(course.exercisePage(), markup + ": Pos\nf: " + markup);
        String id = student.rest().get(course.submissionsRoute()).at("/items/0/id");
        student.rest().whenGraded(id);
        FormClient instructor = course.enrol(Role.INSTRUCTOR).signedIn();
        Reply unsent = browser.send(exercisePage, Map.of("answer", markup, "_csrf", "stale"));
        Reply error = browser.send(exercisePage, Map.of("answer", markup, "version", "none"));

        for (Reply page :
                List.of(browser.get(course.exercisePage()), instructor.get("/submissions/" + id), unsent, error)) {
            assertThat(page.html().select("i")).isEmpty();
            assertThat(page.html().wholeText()).contains(markup);
        }
    }

    @Test
    void aPictureIsAnImageThatThePolicyAllows() {
        TestCourse heaps = new TestCourse(TestCourse.shipped("lazy-heap"));
        TestCourse.Member drawer = heaps.enrol(Role.STUDENT);
        Reply graded = drawer.rest().graded(heaps.submissionsRoute(), "l = [1 | \"<i>\" | l]");
        String svg =
                graded.json().at("/result/checks").findValuesAsString("picture").get(0);

        Reply page = drawer.signedIn().get(heaps.exercisePage());

        assertThat(page.html().select(".picture img[alt*=drawing]").attr("src"))
                .isEqualTo("data:image/svg+xml;base64,"
                        + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)));
        assertThat(page.header("Content-Security-Policy")).contains("img-src 'self' data:;");
        assertThat(page.html().select("#feedback svg, i")).isEmpty();
    }

    @Test
    void aDoubleClickIsOneSubmissionButAnEditAfterBackIsAnother() {
        Reply form = browser.get(course.exercisePage());
        browser.send(form, Map.of("answer", "f: Pos"));
        browser.send(form, Map.of("answer", "f: Pos"));
        assertThat(storedAnswers()).containsExactly("f: Pos");

        browser.send(form, Map.of("answer", "f: Neg"));
        assertThat(storedAnswers()).containsExactly("f: Neg", "f: Pos");
    }

    @Test
    void anAnswerThatIsTooLongIsShownBack() {
        String answer = "é".repeat(Answers.MAX_CHARACTERS + 1);
        Reply page = browser.answer(course.exercisePage(), answer);

        assertThat(page.status()).isEqualTo(413);
        assertThat(page.html().select(".notice").text()).contains("65536");
        assertThat(FormClient.typedIn(page)).isEqualTo(answer);
        assertThat(storedAnswers()).isEmpty();
    }

    @Test
    void anAnswerOutlivesAnExpiredSessionAndAMistypedPassword() {
        Reply form = browser.get(course.exercisePage());
        browser.loseSession();

        Reply signIn = browser.send(form, Map.of("answer", TestCourse.RIGHT));
        Reply again = browser.send(signIn, Map.of("username", student.username(), "password", "mistyped"));
        assertThat(again.html().select(".notice.wrong").text()).isEqualTo("Wrong username or password.");
        Reply confirm = browser.send(again, Map.of("password", student.password()));
        assertThat(storedAnswers()).isEmpty();
        browser.send(confirm, Map.of());

        assertThat(storedAnswers()).containsExactly(TestCourse.RIGHT);
    }

    @Test
    void aStaleCsrfTokenSubmitsNothingAndLosesNothing() {
        Reply confirm = browser.send(browser.get(course.exercisePage()), Map.of("answer", "f: Neg", "_csrf", "stale"));
        assertThat(confirm.status()).isEqualTo(403);
        assertThat(storedAnswers()).isEmpty();

        browser.send(confirm, Map.of());
        assertThat(storedAnswers()).containsExactly("f: Neg");
    }

    @Test
    void anUnsentAnswerCanOnlyBeSentToAnExercise() {
        Reply page = browser.send(
                browser.get(course.exercisePage()), Map.of("answer", "f: Neg", "_csrf", "stale", "target", "/logout"));
        assertThat(page.status()).isEqualTo(400);
        assertThat(page.html().select("main form")).isEmpty();
        assertThat(FormClient.typedIn(page)).isEqualTo("f: Neg");
    }

    @Test
    void anAnswerToAnOlderVersionIsShownBackWithTheNewOne() {
        Reply form = browser.get(course.exercisePage());
        course.assign(TestCourse.edited(exercise, "statement.en.md", statement -> "A new statement."));

        Reply changed = browser.send(form, Map.of("answer", "f: Neg"));
        assertThat(changed.status()).isEqualTo(409);
        assertThat(changed.html().text()).contains("A new statement.");
        assertThat(storedAnswers()).isEmpty();

        browser.send(changed, Map.of());
        assertThat(storedAnswers()).containsExactly("f: Neg");
    }

    @Test
    void theLanguageSwitchLastsAndKeepsThePage() {
        Stream.of("f: Pos", "f: Neg").forEach(answer -> student.rest().graded(course.submissionsRoute(), answer));
        String toFrench = browser.get("/submissions?size=1&page=2")
                .html()
                .select("#language")
                .attr("href");

        assertThat(browser.get("/submissions" + toFrench)
                        .html()
                        .select(".pager span")
                        .text())
                .isEqualTo("Page 2 sur 2");
        Reply page = browser.get(course.exercisePage());
        assertThat(page.html().select("html").attr("lang")).isEqualTo("fr");
        assertThat(page.html().select("#submit").text()).isEqualTo("Envoyer");
    }

    private List<String> storedAnswers() {
        return student.rest().get(course.submissionsRoute()).json().findValuesAsString("answer");
    }
}
