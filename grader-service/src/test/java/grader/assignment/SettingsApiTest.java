package grader.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import grader.account.Account;
import grader.account.Accounts;
import grader.audit.AuditEntry;
import grader.course.Assignment;
import grader.course.AssignmentRepository;
import grader.course.Course;
import grader.course.CourseRepository;
import grader.course.Role;
import grader.exam.Exam;
import grader.exam.ExamFiles;
import grader.exam.ExamShelf;
import grader.schedule.Sitting;
import grader.schedule.SittingRepository;
import grader.server.FormClient;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestClock;
import grader.server.TestCourse;
import grader.server.TestService;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

@ExtendWith(TestClock.class)
class SettingsApiTest {
    private static final String ONE = "'exercises': [{'exercise': 'sign-power2'}]";

    private final TestCourse course = new TestCourse();
    private final RestClient instructor = course.enrol(Role.INSTRUCTOR).rest();
    private final String homework = "/api/v1" + course.assignmentPage();
    private final String fresh = "/api/v1/courses/" + course.slug() + "/assignments/fresh";

    @Test
    void aChangeKeepsWhatIsNotGivenAndANullClears() {
        course.moveTo(ZoneId.of("Europe/Paris"));
        Reply made = put(fresh, ONE + ", 'title': 'Week 1', 'dueAt': '2031-07-01T23:59', 'maxAttempts': 3");
        assertThat(made.at("/dueAt")).isEqualTo("2031-07-01T21:59:00Z");
        assertThat(made.at("/practice")).isEqualTo("false");

        Reply changed = put(fresh, "'maxAttempts': null, 'latePercent': 10");
        assertThat(changed.json().has("maxAttempts")).isFalse();
        assertThat(changed.at("/dueAt")).isEqualTo("2031-07-01T21:59:00Z");
        assertThat(changed.at("/title")).isEqualTo("Week 1");
        assertThat(instructor.send("PUT", fresh, instructor.get(fresh).json()).json())
                .isEqualTo(changed.json());
        assertThat(log())
                .hasSize(2)
                .last()
                .asString()
                .contains("`latePercent` from 0 to 10", "`maxAttempts` from 3 to nothing");
    }

    @Test
    void aTimeThatTheClocksPassTwiceSurvivesOtherChanges() {
        course.moveTo(ZoneId.of("Europe/Paris"));
        put(homework, "'dueAt': '2031-10-26T02:30+02:00'");
        assertThat(put(homework, "'title': 'Other'").at("/dueAt")).isEqualTo("2031-10-26T00:30:00Z");
    }

    @Test
    void whatDisagreesIsRefusedByItsNameAndCreatesNothing() {
        Map<String, String> culprits = Map.ofEntries(
                Map.entry("'opensAt': '2031-02-01T00:00', 'dueAt': '2031-01-01T00:00'", "dueAt"),
                Map.entry("'opensAt': '2031-02-01T00:00', 'closesAt': '2031-01-01T00:00'", "closesAt"),
                Map.entry("'dueAt': '2031-02-01T00:00', 'closesAt': '2031-01-01T00:00'", "closesAt"),
                Map.entry("'examMinutes': 60, 'counting': 'best'", "counting"),
                Map.entry("'examMinutes': 60, 'dueAt': '2031-01-01T00:00'", "dueAt"),
                Map.entry("'examMinutes': 60, 'latePercent': 5", "latePercent"),
                Map.entry("'examMinutes': 60, 'practice': true", "practice"),
                Map.entry("'examMinutes': 60, 'hiddenRelease': 'at-once'", "hiddenRelease"),
                Map.entry("'examMinutes': 0", "examMinutes"),
                Map.entry("'solutionRelease': 'at-once'", "solutionRelease"),
                Map.entry("'feedbackRelease': 'at-close'", "feedbackRelease"),
                Map.entry("'accessCode': 'owl'", "accessCode"),
                Map.entry("'practice': 'yes'", "practice"),
                Map.entry("'title': null", "title"),
                Map.entry("'dueAt': []", "dueAt"),
                Map.entry("'deuAt': null", "deuAt"));
        culprits.forEach(
                (given, name) -> assertThat(put(fresh, ONE + ", " + given).problem(422))
                        .as(given)
                        .contains("`" + name + "`"));
        assertThat(put(fresh, "'title': 'Empty'").problem(422)).contains("from 1 to 200 exercises");
        assertThat(put(fresh, "'exercises': [{'exercise': 'nope'}]").problem(422))
                .contains("no exercise `nope`");
        assertThat(put(fresh, "'exercises': [{'exercise': 'sign-power2', 'uses': ['sign-power2']}]")
                        .problem(422))
                .contains("comes before");
        instructor.get(fresh).problem(404);
    }

    @Test
    void aStudentGetsNeitherTheCodeNorTheExercisesOfAnExam() {
        Reply made = put(fresh, ONE + ", 'examMinutes': 90, 'accessCode': 'barn-owl'");
        assertThat(made.at("/accessCode")).isEqualTo("barn-owl");
        assertThat(made.at("/counting")).isEqualTo("last");
        Reply seen = course.enrol(Role.STUDENT).rest().get(fresh);
        assertThat(seen.at("/examMinutes")).isEqualTo("90");
        assertThat(seen.body()).doesNotContain("barn-owl", "sign-power2");
        assertThat(log().toString()).contains("accessCode").doesNotContain("barn-owl");
        course.enrol(Role.ASSISTANT).rest().send("PUT", fresh, Map.of()).problem(403);
    }

    @Test
    void answersAreKeptWhateverIsChanged() {
        RestClient student = course.enrol(Role.STUDENT).rest();
        student.graded(course.submissionsRoute(), TestCourse.RIGHT);

        assertThat(put(homework, "'exercises': [{'exercise': 'lazy-trace'}]").problem(422))
                .contains("`sign-power2` has answers");
        assertThat(put(homework, "'examMinutes': 5, 'counting': null, 'practice': null, 'feedbackRelease': null")
                        .problem(422))
                .contains("no longer switch");
        assertThat(instructor.send("DELETE", homework, Map.of()).problem(409)).contains("has answers");

        put(homework, "'exercises': [{'exercise': 'lazy-trace'}, {'exercise': 'sign-power2', 'points': 7.5}]");
        assertThat(instructor.get(course.scoresRoute()).at("/items/0/score")).isEqualTo("7.5");
        assertThat(put(homework, ONE).json().get("exercises").size()).isEqualTo(1);
        assertThat(instructor.get(course.scoresRoute()).at("/items/0/score")).isEqualTo("3");
    }

    @Test
    void theGradebookFollowsAChangeFromBestToLast() {
        RestClient student = course.enrol(Role.STUDENT).rest();
        student.graded(course.submissionsRoute(), TestCourse.RIGHT);
        String lower = student.graded(course.submissionsRoute(), TestCourse.WRONG_ON_LINE_2)
                .at("/result/score");
        put(homework, "'counting': 'last'");
        assertThat(instructor.get(course.scoresRoute()).at("/items/0/score"))
                .isEqualTo(lower)
                .isNotEqualTo("3");
    }

    @Test
    void nothingIsRemovedFromAnExamThatIsBeingSat() {
        put(fresh, "'examMinutes': 60, 'exercises': [{'exercise': 'sign-power2'}, {'exercise': 'lazy-trace'}]");
        Account student = TestService.bean(Accounts.class)
                .find(course.enrol(Role.STUDENT).username())
                .orElseThrow();
        Assignment exam = TestService.bean(AssignmentRepository.class)
                .findByCourseAndSlug(stored(), "fresh")
                .orElseThrow();
        SittingRepository sittings = TestService.bean(SittingRepository.class);
        Sitting sitting = sittings.save(
                new Sitting(exam, student, TestClock.now(), TestClock.now().plusSeconds(3600)));

        assertThat(put(fresh, ONE).problem(422)).contains("drafts would be lost");
        assertThat(put(fresh, "'examMinutes': null").problem(422)).contains("no longer switch");
        instructor.send("DELETE", fresh, Map.of()).problem(409);

        sitting.handIn(TestClock.now());
        sittings.save(sitting);
        assertThat(instructor.send("DELETE", fresh, Map.of()).status()).isEqualTo(204);
        instructor.get(fresh).problem(404);
        assertThat(log()).last().asString().startsWith("Deleted the assignment `fresh`");
    }

    @Test
    void aReleaseShowsResultsUntilItIsTakenBack() {
        put(homework, "'feedbackRelease': 'by-hand'");
        RestClient student = course.enrol(Role.STUDENT).rest();
        String id = student.submit(course.submissionsRoute(), TestCourse.RIGHT).at("/id");
        instructor.whenGraded(id);
        assertThat(student.get("/api/v1/submissions/" + id).json().has("result"))
                .isFalse();

        instructor.send("POST", homework + "/release", Map.of());
        assertThat(student.get("/api/v1/submissions/" + id).at("/result/score")).isEqualTo("3");
        instructor.send("DELETE", homework + "/release", Map.of());
        assertThat(student.get("/api/v1/submissions/" + id).json().has("result"))
                .isFalse();
        assertThat(log()).hasSize(3);
    }

    @Test
    void anExamFileGivesItsTitlePointsAndUses() {
        String file = """
                title: Final
                exercises:
                  - {exercise: ../sign/power2, question: 2a, points: 4}
                  - {exercise: lazy-trace, question: 2b, uses: [2a]}
                """;
        Reply made = instructor.send("PUT", fresh, Map.of("examFile", file));
        assertThat(made.at("/title")).isEqualTo("Final");
        assertThat(made.at("/exercises/0/points")).isEqualTo("4");
        assertThat(made.at("/exercises/1/uses/0")).isEqualTo("sign-power2");
        assertThat(instructor
                        .send("PUT", fresh, Map.of("examFile", file.replace("power2", "none")))
                        .problem(422))
                .contains("exam.yaml:3");
        for (ExamFiles shipped : ExamShelf.shipped()) {
            assertThat(instructor
                            .send("PUT", fresh, Map.of("exam", shipped.id()))
                            .json()
                            .path("exercises")
                            .size())
                    .as(shipped.id())
                    .isEqualTo(Exam.load(shipped).entries().size());
        }
    }

    @Test
    void thePagesSayWhatAnswersForbid() {
        course.enrol(Role.STUDENT).rest().graded(course.submissionsRoute(), TestCourse.RIGHT);
        FormClient browser = course.enrol(Role.INSTRUCTOR).signedIn();
        Reply page = browser.get(course.assignmentPage() + "/settings");
        assertThat(page.html().expectFirst("#row-1").text()).contains("cannot be removed");
        assertThat(page.html().expectFirst("#type-exam").hasAttr("disabled")).isTrue();

        Reply refused = browser.send(page, "#settings", Map.of("type", "exam", "examMinutes", "30", "title", "Typed"));
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.html().expectFirst("#title").val()).isEqualTo("Typed");
        assertThat(refused.html().expectFirst("#examMinutes-help").text()).contains("no longer switch");
        assertThat(browser.get(course.assignmentPage() + "/delete").html().select("#confirm"))
                .isEmpty();
    }

    @Test
    void aLongerExamIsLongerForThoseWhoSitIt() {
        put(fresh, ONE + ", 'examMinutes': 60");
        Account student = TestService.bean(Accounts.class)
                .find(course.enrol(Role.STUDENT).username())
                .orElseThrow();
        Assignment exam = TestService.bean(AssignmentRepository.class)
                .findByCourseAndSlug(stored(), "fresh")
                .orElseThrow();
        SittingRepository sittings = TestService.bean(SittingRepository.class);
        Instant start = TestClock.now().truncatedTo(ChronoUnit.SECONDS);
        sittings.save(new Sitting(exam, student, start, start.plus(Duration.ofMinutes(60))));

        put(fresh, "'examMinutes': 90");
        assertThat(sittings.findByAssignmentId(exam.id()).get(0).endsAt())
                .isEqualTo(start.plus(Duration.ofMinutes(90)));
    }

    private Reply put(String path, String members) {
        return instructor.send("PUT", path, JsonMapper.shared().readTree("{" + members.replace('\'', '"') + "}"));
    }

    private Course stored() {
        return TestService.bean(CourseRepository.class)
                .findBySlug(course.slug())
                .orElseThrow();
    }

    private List<String> log() {
        return TestService.bean(TransactionTemplate.class)
                .execute(status -> TestService.bean(EntityManager.class)
                        .createQuery(
                                "select e from AuditEntry e where e.courseId = :id order by e.id", AuditEntry.class)
                        .setParameter("id", stored().id())
                        .getResultStream()
                        .map(entry -> entry.change().en())
                        .toList());
    }
}
