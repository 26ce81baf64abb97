package grader.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import grader.archive.Archives;
import grader.course.Role;
import grader.server.Chromium;
import grader.server.Reply;
import grader.server.TestCourse;
import grader.server.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** An instructor writes an exercise, sets it, and releases its results. */
class SettingUpBrowserTest {
    private final TestCourse course = new TestCourse();
    private final TestCourse.Member instructor = course.enrol(Role.INSTRUCTOR);
    private final String home = TestService.url() + "/courses/" + course.slug();
    private final String api = "/api/v1/courses/" + course.slug();

    @Test
    void fromAnExampleToARelease(@TempDir Path folder) throws IOException {
        course.moveTo(ZoneId.of("Europe/Paris"));
        try (Chromium browser = new Chromium()) {
            browser.open(TestService.url() + "/login");
            browser.type("#username", instructor.username());
            browser.type("#password", instructor.password());
            browser.follow("main button");
            writeAnExercise(browser);
            uploadAndPreview(browser, folder);
            setHomework(browser);
            setAnExamAndDeleteIt(browser, folder);
        }
    }

    private void writeAnExercise(Chromium browser) throws IOException {
        browser.open(home + "/exercises");
        browser.find("option[value=sign-power2]").click();
        browser.follow("#start button");
        browser.type("#id", "mine");
        browser.type("#new-file input", "samples/extra.txt");
        browser.type("#new-file textarea", TestCourse.RIGHT);
        browser.follow("#publish");
        assertThat(browser.text("#failures")).contains("extra.txt");
        look(browser, "exercise-files");

        browser.find(".file:has(input[value='samples/extra.txt']) summary").click();
        browser.find(".file:has(input[value='samples/extra.txt']) [type=checkbox]")
                .click();
        browser.follow("#publish");
        assertThat(browser.text("#published")).contains("published");
        Reply unchanged = instructor
                .rest()
                .send(
                        "PUT",
                        api + "/exercises/mine",
                        Map.of("files", TestCourse.shipped("sign-power2").files()));
        assertThat(unchanged.at("/changed")).isEqualTo("false");
    }

    private void uploadAndPreview(Chromium browser, Path folder) throws IOException {
        Object[] files = TestCourse.shipped("lazy-trace-generated").files().entrySet().stream()
                .flatMap(file -> Stream.of("week/trace/" + file.getKey(), file.getValue()))
                .toArray();
        browser.open(home + "/exercises");
        browser.find("#archive")
                .sendKeys(Files.write(folder.resolve("week.zip"), Archives.zip(files))
                        .toString());
        browser.follow("#upload button");
        assertThat(browser.text(".report")).contains("week-trace");
        look(browser, "exercise-library");

        browser.open(home + "/exercises/lazy-trace-generated");
        browser.type("#student", course.enrol(Role.STUDENT).username());
        browser.follow("#as button");
        browser.driver().executeScript("trial.value = document.querySelector('#key code').textContent");
        browser.follow("#try button");
        assertThat(browser.find("#score .badge").getDomAttribute("class")).contains("right");
        look(browser, "exercise-preview");
    }

    private void setHomework(Chromium browser) throws IOException {
        browser.open(home + "/new-assignment");
        browser.type("#title", "Première semaine");
        browser.find("[name='add.mine']").click();
        browser.find("[name='add.lazy-trace']").click();
        browser.follow("#add");
        browser.type("[name='points.2']", "2,5");
        browser.follow("[value='up.2']");
        browser.driver().executeScript("dueAt.value = '2031-07-02T23:59'; closesAt.value = '2031-07-01T23:59'");
        browser.follow("#save");
        assertThat(browser.text("#closesAt-help")).contains("before the due time");
        instructor.rest().get(api + "/assignments/premiere-semaine").problem(404);
        look(browser, "assignment-new");

        browser.driver().executeScript("closesAt.value = '2031-07-09T23:59'");
        browser.follow("#save");
        String route = api + "/assignments/premiere-semaine";
        Reply saved = instructor.rest().get(route);
        assertThat(saved.at("/dueAt")).isEqualTo("2031-07-02T21:59:00Z");
        assertThat(saved.at("/exercises/0/exercise")).isEqualTo("lazy-trace");
        assertThat(saved.at("/exercises/0/points")).isEqualTo("2.5");

        instructor.rest().send("PUT", route, Map.of("maxAttempts", 9));
        browser.type("#maxAttempts", "4");
        browser.follow("#save");
        assertThat(browser.text("#refusal")).contains("have changed");
        browser.find("#maxAttempts").sendKeys(Keys.ENTER);
        await().until(() -> instructor.rest().get(route).at("/maxAttempts").equals("4"));
        assertThat(instructor.rest().get(route).json().get("exercises"))
                .isEqualTo(saved.json().get("exercises"));

        browser.open(home + "/assignments/premiere-semaine/release");
        assertThat(browser.text("#answering")).contains("1");
        browser.follow("#release");
        assertThat(browser.text("#released")).contains("Europe/Paris");
        look(browser, "assignment-release");
    }

    private void setAnExamAndDeleteIt(Chromium browser, Path folder) throws IOException {
        Path exam = Files.writeString(
                folder.resolve("final.yaml"), "title: Final\nexercises:\n  - {exercise: mine, points: 8}\n");
        browser.open(home + "/new-assignment?lang=fr");
        browser.find("#from-exam summary").click();
        browser.find("#file").sendKeys(exam.toString());
        browser.follow("#fill");
        browser.type("#accessCode", "hibou");
        assertThat(browser.find("#dueAt").isDisplayed()).isFalse();
        browser.follow("#save");
        assertThat(instructor.rest().get(api + "/assignments/final").at("/examMinutes"))
                .isEqualTo("60");
        look(browser, "assignment-exam");

        browser.follow("#delete");
        look(browser, "assignment-delete");
        browser.follow("#confirm");
        instructor.rest().get(api + "/assignments/final").problem(404);
    }

    private static void look(Chromium browser, String name) throws IOException {
        browser.assertAccessible();
        browser.photograph(name);
    }
}
