package grader.answering;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Policy;
import grader.course.Role;
import grader.server.FormClient;
import grader.server.Policies;
import grader.server.Reply;
import grader.server.TestClock;
import grader.server.TestCourse;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PracticeTest {
    private final TestCourse course = new TestCourse();
    private final TestCourse.Member student = course.enrol(Role.STUDENT);
    private final String route = "/api/v1" + course.exercisePage();

    @Test
    void aSyntaxCheckCostsNothingAndTellsRightFromWrongByNothing() {
        course.follow(Policies.with("maxAttempts", 1));
        assertThat(check(TestCourse.WRONG_ON_LINE_2).body())
                .isEqualTo(check(TestCourse.RIGHT).body())
                .contains("true");
        assertThat(check("power2: Pos\nf: ]").at("/errors/0/line")).isEqualTo("2");
        FormClient browser = student.signedIn();
        Reply page = browser.send(
                browser.get(course.exercisePage()), Map.of("answer", "power2: Pos\nf: ]", "intent", "CHECK"));
        assertThat(page.html().select("#syntax").text()).containsIgnoringCase("line 2");
        assertThat(page.html().select("#attempts-left").text()).isEqualTo("Attempts left: 1 of 1");
    }

    @Test
    void anotherVariantRefusesAnOlderFormAndKeepsOldAnswersWithTheirProgram() {
        TestCourse varying = new TestCourse(TestCourse.shipped("pcf-trace"));
        varying.enrol(student, Role.STUDENT);
        FormClient browser = student.signedIn();
        Reply old = browser.answer(varying.exercisePage(), "x = 1");
        Reply fresh = browser.send(old, Map.of("intent", "VARY"));
        assertThat(FormClient.typedIn(fresh)).isEmpty();
        assertThat(fresh.html().select("#answered-program pre").text())
                .isEqualTo(old.html().select("#program").text());
        Reply refused = browser.send(old, Map.of("answer", "x = 2"));
        assertThat(refused.status()).isEqualTo(409);
        assertThat(FormClient.typedIn(refused)).isEqualTo("x = 2");
        assertThat(student.rest().get(varying.submissionsRoute()).json().findValuesAsString("answer"))
                .containsExactly("x = 1");

        String draw = "/api/v1" + varying.exercisePage() + "/variant";
        assertThat(student.rest().send("POST", draw, Map.of()).at("/variant")).isEqualTo("2");
        varying.follow(Policies.with());
        assertThat(student.rest().send("POST", draw, Map.of()).problem(403)).contains("no other variant");
        assertThat(student.rest().send("POST", route + "/variant", Map.of()).status())
                .isEqualTo(403);
    }

    @Test
    void theSolutionIsGivenOnlyOnceReleased() {
        assertThat(student.rest().get(route + "/solution").status()).isEqualTo(404);
        assertThat(student.signedIn().get(course.exercisePage()).html().select("#solution"))
                .isEmpty();
        course.follow(Policies.with("solutionRelease", Policy.Release.AT_ONCE));
        String solution = student.rest().get(route + "/solution").at("/text");
        assertThat(student.signedIn()
                        .get(course.exercisePage())
                        .html()
                        .select("#solution code")
                        .text())
                .isEqualTo(solution.strip());
        Reply graded = student.rest().graded(course.submissionsRoute(), solution);
        assertThat(graded.at("/result/score")).isEqualTo(graded.at("/result/maxScore"));
    }

    @Test
    void thePageSaysWhatLatenessCostsAndMarksHiddenChecks() {
        TestCourse late = new TestCourse(TestCourse.edited(
                TestCourse.worth(10, TestCourse.privateExercise()), "exercise.yaml", yaml -> yaml + "\nhidden: [f]\n"));
        late.enrol(student, Role.STUDENT);
        late.assign(TestCourse.shipped("pcf-trace"));
        late.follow(Policies.with(
                "dueAt",
                TestClock.now().minus(Duration.ofHours(30)),
                "latePercent",
                10,
                "hiddenRelease",
                Policy.Release.AT_ONCE));
        student.rest().graded(late.submissionsRoute(), TestCourse.RIGHT);
        Reply page = student.signedIn().get(late.exercisePage());
        assertThat(page.html().select("#late").text()).contains("loses 20%");
        assertThat(page.html().select("#counted").text()).contains("8 / 10", "20%");
        assertThat(page.html().select("li:has(.hidden-check)[id]").eachAttr("id"))
                .containsExactly("line-2");
        assertThat(page.html().select(".neighbours a").eachAttr("href"))
                .containsExactly(late.assignmentPage() + "/exercises/pcf-trace");
    }

    private Reply check(String text) {
        return student.rest().submit(route + "/syntax", text);
    }
}
