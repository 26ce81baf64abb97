package grader.sitting;

import static grader.server.TestCourse.RIGHT;
import static grader.sitting.TestExam.goTo;
import static grader.sitting.TestExam.minute;
import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Assignment;
import grader.course.AssignmentRepository;
import grader.course.Policy;
import grader.course.Role;
import grader.schedule.Schedules;
import grader.server.FormClient;
import grader.server.Policies;
import grader.server.Reply;
import grader.server.TestClock;
import grader.server.TestCourse.Member;
import grader.server.TestService;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.jdbc.core.JdbcTemplate;

@ExtendWith(TestClock.class)
class ExtensionTest {
    private final TestExam homework = new TestExam();
    private final Member student = homework.enrol();

    ExtensionTest() {
        homework.course.follow(Policies.with(
                "dueAt",
                minute(60),
                "closesAt",
                minute(120),
                "latePercent",
                10,
                "maxAttempts",
                1,
                "solutionRelease",
                Policy.Release.BY_HAND));
    }

    private String score() {
        return student.rest().get(homework.route("/my-scores")).at("/score");
    }

    private boolean seesSolutions(Member member) {
        return TestService.bean(Schedules.class)
                .terms(homework.enrolment(member), homework.assignment())
                .disclosure()
                .solutions();
    }

    @Test
    void oneGrantedAfterTheCloseLiftsThePenaltyAndTakesAnotherAnswer() {
        goTo(90);
        student.rest().graded(homework.course.submissionsRoute(), RIGHT);
        assertThat(score()).isEqualTo("2.7");
        goTo(200);
        homework.grant(student, Map.of("dueAt", "2030-06-04T09:00", "extraAttempts", 1));
        assertThat(homework.terms(student).at("/closesAt")).isEqualTo("2030-06-04T07:00:00Z");
        assertThat(score()).isEqualTo("3");
        assertThat(homework.submit(student, RIGHT).status()).isIn(201, 202);
        assertThat(homework.submit(student, RIGHT).problem(403)).contains("all your attempts");
        assertThat(homework.teacher.rest().get(homework.route("/extensions")).at("/items/0/student"))
                .isEqualTo(student.username());
        assertThat(homework.withdraw(student).status()).isEqualTo(204);
        assertThat(score()).isEqualTo("2.7");
        assertThat(TestService.bean(JdbcTemplate.class)
                        .queryForList(
                                "select change_en from audit_entry where student = ? order by id",
                                String.class,
                                student.username()))
                .containsExactly(
                        "Extension on `homework`: from (none) to (due 4 Jun 2030, 09:00:00 Europe/Paris · extra attempts: 1).",
                        "Extension on `homework`: from (due 4 Jun 2030, 09:00:00 Europe/Paris · extra attempts: 1) to (none).");
    }

    @Test
    void aReleaseToTheClassWaitsForTheStudentsOwnDeadline() {
        Member other = homework.enrol();
        goTo(200);
        Assignment released = homework.assignment();
        released.release(minute(200));
        TestService.bean(AssignmentRepository.class).save(released);
        assertThat(seesSolutions(student)).isTrue();
        homework.grant(student, Map.of("closesAt", minute(300).toString()));
        assertThat(seesSolutions(student)).isFalse();
        assertThat(seesSolutions(other)).isTrue();
        goTo(301);
        assertThat(seesSolutions(student)).isTrue();
    }

    @Test
    void whatWouldHaveNoEffectIsRefused() {
        assertThat(homework.grant(student, Map.of()).problem(422)).contains("grants nothing");
        assertThat(homework.grant(student, Map.of("extraMinutes", 5)).problem(422))
                .contains("Only an exam");
        assertThat(homework.grant(student, Map.of("extraAttempts", -1)).problem(422))
                .contains("whole number");
        assertThat(homework.grant(student, Map.of("dueAt", "soon")).problem(422))
                .contains("dueAt");
        assertThat(homework.grant(student, Map.of("dueAt", "2030-06-03T09:30")).problem(422))
                .contains("10:00:00 Europe/Paris");
        assertThat(homework.grant(homework.teacher, Map.of("extraAttempts", 1)).status())
                .isEqualTo(404);
        assertThat(homework.course
                        .enrol(Role.ASSISTANT)
                        .rest()
                        .send("PUT", homework.route("/extensions/" + student.username()), Map.of("extraAttempts", 1))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void theFormKeepsAMistakeAndStartsFromWhatWasGranted() {
        FormClient pages = homework.teacher.signedIn();
        String form = homework.course.assignmentPage() + "/extensions/edit?student=";
        assertThat(pages.get(form + "nobody").status()).isEqualTo(422);
        Reply mistaken = pages.send(
                pages.get(form + student.username()), Map.of("dueAt", "2030-06-05T12:00", "extraAttempts", "x"));
        assertThat(mistaken.status()).isEqualTo(422);
        assertThat(mistaken.html().select(".mistake").text()).contains("whole number");
        pages.send(mistaken, Map.of("extraAttempts", "2"));
        assertThat(pages.get(form + student.username())
                        .html()
                        .select("#dueAt, #extraAttempts")
                        .eachAttr("value"))
                .containsExactly("2030-06-05T12:00", "2");
    }

    @Test
    void theStudentsPageGivesTheirOwnTermsAndWarnsOfADraftThatIsNeverCollected() {
        homework.grant(student, Map.of("dueAt", "2030-06-03T10:30", "extraAttempts", 1));
        goTo(100);
        student.rest().graded(homework.course.submissionsRoute(), RIGHT);
        homework.save(student, homework.second, RIGHT);
        FormClient pages = student.signedIn();
        Document open = pages.get(homework.course.assignmentPage()).html();
        assertThat(open.select("#due").text()).isEqualTo("3 Jun 2030, 10:30:00 Europe/Paris");
        assertThat(open.select("#exercise-sign-power2").text()).contains("1 of 2", "1 day late", "2.7 / 3");
        assertThat(open.text()).contains("Past due", "Lose 10%", "The best answer", "will not count unless you submit");
        goTo(121);
        TestExam.collect();
        assertThat(pages.get(homework.course.assignmentPage())
                        .html()
                        .select("#unsent")
                        .text())
                .contains("does not count");
        assertThat(homework.answers(student)).hasSize(1);
    }
}
