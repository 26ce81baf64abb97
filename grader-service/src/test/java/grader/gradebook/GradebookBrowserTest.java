package grader.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import grader.archive.Archives;
import grader.course.Role;
import grader.exercise.ExerciseFiles;
import grader.server.Chromium;
import grader.server.TestCourse;
import grader.server.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradebookBrowserTest {
    @Test
    void staffPagesAreAccessibleAndAnUploadReachesTheScores(@TempDir Path folder) throws IOException {
        ExerciseFiles exercise = TestCourse.privateExercise();
        TestCourse course = new TestCourse(exercise);
        course.assign(TestCourse.shipped("lazy-effects"));
        TestCourse.Member instructor = course.enrol(Role.INSTRUCTOR);
        course.enrol(Role.STUDENT).rest().graded(course.submissionsRoute(), TestCourse.WRONG_ON_LINE_2);
        String student = course.enrol(Role.STUDENT).username();
        Path zip = Files.write(
                folder.resolve("class.zip"),
                Archives.zip(student + "/q1.txt", TestCourse.RIGHT, student + "/q2.txt", "Order.", "x.pdf", "%PDF-"));
        String assignment = TestService.url() + course.assignmentPage();
        try (Chromium browser = new Chromium()) {
            browser.open(assignment + "/upload");
            browser.type("#username", instructor.username());
            browser.type("#password", instructor.password());
            browser.follow("main form button");
            browser.find("#file").sendKeys(zip.toString());
            browser.follow("#store");
            assertThat(browser.text("main")).contains("Answers stored: 2", "Files not taken: 1");
            look(browser, "upload");
            course.assign(TestCourse.worth(6, exercise));
            for (String page : List.of(
                    "scores",
                    "analysis",
                    "regrade?only=",
                    "student-scores?student=" + student,
                    "../../gradebook",
                    "../../audit")) {
                browser.open(assignment + "/" + page);
                assertThat(browser.text("main .tabs")).isNotBlank();
                look(browser, page.replaceAll("\\?.*|[./]", ""));
            }
        }
    }

    private static void look(Chromium browser, String name) throws IOException {
        browser.assertAccessible();
        browser.photograph("gradebook-" + name);
    }
}
