package grader.submission;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Policy;
import grader.course.Role;
import grader.server.FormClient;
import grader.server.Policies;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestClock;
import grader.server.TestCourse;
import grader.server.TestService;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestClock.class)
class AssignmentRulesTest {
    private static final Instant DUE = Instant.parse("2030-10-26T18:00:00Z");

    private final TestCourse course = new TestCourse();
    private final TestCourse.Member member = course.enrol(Role.STUDENT);
    private final RestClient student = member.rest();
    private final RestClient assistant = course.enrol(Role.ASSISTANT).rest();

    private String score() {
        return assistant.get(course.scoresRoute()).at("/items/0/score");
    }

    private int submit(String answer) {
        return student.submit(course.submissionsRoute(), answer).status();
    }

    @Test
    void nothingIsReadOrTakenOutsideItsTimes() {
        course.follow(Policies.with("opensAt", DUE.minusSeconds(3600), "closesAt", DUE));
        assertThat(student.get("/api/v1" + course.exercisePage()).problem(403)).contains("not open yet");
        assertThat(student.get("/api/v1" + course.assignmentPage() + "/exercises")
                        .status())
                .isEqualTo(403);
        assertThat(assistant.get("/api/v1" + course.exercisePage()).status()).isEqualTo(200);
        TestClock.set(DUE.plusSeconds(1));
        assertThat(student.get("/api/v1" + course.exercisePage()).status()).isEqualTo(200);
        assertThat(student.submit(course.submissionsRoute(), TestCourse.RIGHT).problem(403))
                .contains("closed");
    }

    @Test
    void aDayOfTwentyFiveHoursIsOneDay() {
        course.moveTo(ZoneId.of("Europe/Paris"));
        course.follow(Policies.with("dueAt", DUE, "latePercent", 10));
        TestClock.set(Instant.parse("2030-10-27T18:30:00Z"));
        student.graded(course.submissionsRoute(), TestCourse.RIGHT);
        assertThat(score()).isEqualTo("2.7");
        course.follow(Policies.with("dueAt", DUE, "latePercent", 2, "lateUnit", Policy.LateUnit.HOUR));
        assertThat(score()).isEqualTo("1.5");
    }

    @Test
    void aChangeFromBestToLastNeedsNoRegrade() {
        List.of(TestCourse.RIGHT, TestCourse.WRONG_ON_LINE_2, "?")
                .forEach(answer -> student.graded(course.submissionsRoute(), answer));
        assertThat(score()).isEqualTo("3");
        course.follow(Policies.with("counting", Policy.Counting.LAST));
        assertThat(score()).isEqualTo("2");
    }

    @Test
    void simultaneousAnswersCannotPassTheLimitAndAnUnreadableOneIsFree() {
        course.follow(Policies.with("maxAttempts", 2));
        student.graded(course.submissionsRoute(), "?");
        ExecutorService senders = Executors.newFixedThreadPool(12);
        List<CompletableFuture<Integer>> sent = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> submit(TestCourse.RIGHT), senders))
                .limit(12)
                .toList();
        assertThat(sent.stream().map(CompletableFuture::join))
                .filteredOn(status -> status == 403)
                .hasSize(10);
        senders.shutdown();
    }

    @Test
    void theRateLimitSaysWhenToComeBack() {
        course.follow(Policies.with("attemptsPerHour", 1));
        student.graded(course.submissionsRoute(), TestCourse.RIGHT);
        TestClock.advance(Duration.ofMinutes(30));
        Reply refused = student.submit(course.submissionsRoute(), TestCourse.RIGHT);
        assertThat(refused.status()).isEqualTo(429);
        assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 1801);
        TestClock.advance(Duration.ofMinutes(30));
        assertThat(submit(TestCourse.RIGHT)).isIn(201, 202);
    }

    @Test
    void hiddenChecksAndTheirPointsWaitForTheReleaseEvenAfterAMark() {
        TestCourse hiding = new TestCourse(
                TestCourse.edited(TestCourse.privateExercise(), "exercise.yaml", yaml -> yaml + "\nhidden: [f]\n"));
        hiding.enrol(member, Role.STUDENT);
        hiding.follow(Policies.with("closesAt", DUE, "hiddenRelease", Policy.Release.AT_CLOSE));
        String id = student.graded(hiding.submissionsRoute(), TestCourse.WRONG_ON_LINE_2)
                .at("/id");
        Submission submission = TestService.bean(SubmissionRepository.class)
                .findById(UUID.fromString(id))
                .orElseThrow();
        TestService.bean(Results.class)
                .mark(submission, new HandMark(new BigDecimal("2.5"), new BigDecimal("3"), "Nearly", "assistant"));

        Reply before = student.get("/api/v1/submissions/" + id);
        assertThat(List.of(before.at("/result/score"), before.at("/result/maxScore"), before.at("/withheld")))
                .containsExactly("2", "2", "true");
        FormClient pages = member.signedIn();
        for (String page :
                List.of(hiding.assignmentPage(), hiding.exercisePage(), "/submissions", "/submissions/" + id)) {
            assertThat(pages.get(page).html().text()).contains("2 / ").doesNotContain("Not Pos", "2.5", "Nearly");
        }

        TestClock.set(DUE.plusSeconds(1));
        Reply after = student.get("/api/v1/submissions/" + id);
        assertThat(List.of(after.at("/result/score"), after.at("/result/checks/1/hidden"), after.at("/mark/comment")))
                .containsExactly("2.5", "true", "Nearly");
    }

    @Test
    void withheldFeedbackShowsNoScore() {
        course.follow(Policies.with("feedbackRelease", Policy.Release.BY_HAND));
        Reply receipt = student.submit(course.submissionsRoute(), TestCourse.RIGHT);
        assertThat(receipt.json().propertyNames()).containsExactly("id", "withheld");
        assertThat(assistant.whenGraded(receipt.at("/id")).at("/result/score")).isEqualTo("3");
        assertThat(student.get("/api/v1/submissions/" + receipt.at("/id"))
                        .json()
                        .has("result"))
                .isFalse();
        assertThat(member.signedIn().get(course.assignmentPage()).html().text())
                .contains("Handed in")
                .doesNotContain("3 / 3");
    }
}
