package grader.sitting;

import static grader.server.TestCourse.RIGHT;
import static grader.server.TestCourse.WRONG_ON_LINE_2;
import static grader.sitting.TestExam.collect;
import static grader.sitting.TestExam.goTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grader.server.Reply;
import grader.server.TestClock;
import grader.server.TestCourse.Member;
import grader.server.TestService;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

@ExtendWith(TestClock.class)
class ExamSittingTest {
    private final TestExam exam = new TestExam();

    private static <T> List<T> together(Supplier<T> call) {
        ExecutorService callers = Executors.newFixedThreadPool(4);
        List<CompletableFuture<T>> calls = Stream.generate(() -> CompletableFuture.supplyAsync(call, callers))
                .limit(4)
                .toList();
        callers.shutdown();
        return calls.stream().map(CompletableFuture::join).toList();
    }

    @Test
    void theCodeForgivesSpacesAndCaseAndADoubleClickStartsOnce() {
        Member student = exam.enrol();
        goTo(-1);
        assertThat(exam.start(student, TestExam.CODE).problem(403)).contains("not open yet");
        goTo(0);
        assertThat(exam.submit(student, RIGHT).problem(403)).contains("Start the exam");
        assertThat(exam.handIn(student).problem(403)).contains("not started");
        assertThat(exam.start(exam.teacher, TestExam.CODE).problem(403)).contains("Staff");
        assertThat(exam.terms(student).body()).doesNotContain("Fox");
        assertThat(together(() -> exam.start(student, " blue\u00a0FOX7 ").at("/sitting/state")))
                .containsOnly("sitting");
        goTo(10);
        exam.start(student, "");
        assertThat(exam.end(student)).isEqualTo(60);
    }

    @Test
    void guessingIsSlowedEvenForTheRightCode() {
        Member student = exam.enrol();
        for (int guess = 0; guess < 5; guess++) {
            assertThat(exam.start(student, "guess\0" + guess).problem(422)).contains("not the access code");
        }
        assertThat(exam.start(student, TestExam.CODE).problem(429)).contains("Try again in");
        goTo(5);
        assertThat(exam.start(student, TestExam.CODE).at("/phase")).isEqualTo("open");
    }

    @Test
    void handingInSubmitsTheDraftsOnceAndRefusesLaterEdits() {
        Member student = exam.started();
        exam.save(student, exam.first, RIGHT);
        assertThat(student.rest().get(exam.route("/hand-in")).json().findValuesAsString("state"))
                .containsExactly("draft", "unanswered");
        assertThat(together(() -> exam.handIn(student).at("/sitting/state"))).containsOnly("handed-in");
        assertThatThrownBy(() -> exam.save(student, exam.first, "later")).hasMessageContaining("exam is over");
        assertThat(exam.submit(student, "later").problem(403)).contains("exam is over");
        assertThat(exam.start(student, TestExam.CODE).problem(403)).contains("exam is over");
        assertThat(exam.answers(student)).containsExactly(RIGHT);
    }

    @Test
    void theEndOfTimeCollectsADraftOnlyIfItIsTheLatestText() {
        Member drafted = exam.started();
        Member submitted = exam.started();
        exam.submit(drafted, WRONG_ON_LINE_2);
        exam.save(drafted, exam.first, RIGHT);
        exam.save(submitted, exam.first, WRONG_ON_LINE_2);
        exam.submit(submitted, RIGHT);
        goTo(59);
        collect();
        assertThat(exam.answers(drafted)).containsExactly(WRONG_ON_LINE_2);
        goTo(600);
        together(() -> {
            collect();
            return true;
        });
        assertThat(exam.answers(drafted)).containsExactly(WRONG_ON_LINE_2, RIGHT);
        assertThat(exam.answers(submitted)).containsExactly(RIGHT);
        Reply terms = exam.terms(drafted);
        assertThat(terms.at("/sitting/state")).isEqualTo("timed-out");
        assertThat(terms.at("/sitting/handedInAt")).isEqualTo(terms.at("/sitting/endsAt"));
    }

    @Test
    void aSittingThatFailsBlocksNoOtherAndIsTriedAgain() {
        Member broken = exam.started();
        Member sound = exam.started();
        exam.save(broken, exam.first, RIGHT);
        exam.save(sound, exam.first, RIGHT);
        long account = exam.enrolment(broken).account().id();
        JdbcTemplate sql = TestService.bean(JdbcTemplate.class);
        sql.update("update draft set progress = 'DAMAGED' where account_id = ?", account);
        goTo(61);
        collect();
        assertThat(exam.answers(sound)).containsExactly(RIGHT);
        assertThat(exam.terms(broken).at("/sitting/state")).isEqualTo("collecting");
        sql.update("update draft set progress = 'WRITTEN' where account_id = ?", account);
        collect();
        assertThat(exam.answers(broken)).containsExactly(RIGHT);
    }

    @Test
    void extraTimeMovesTheClosingTimeOfOneWhoStartsLate() {
        Member student = exam.enrol();
        exam.grant(student, Map.of("extraMinutes", 20));
        goTo(100);
        exam.start(student, TestExam.CODE);
        assertThat(exam.end(student)).isEqualTo(140);
        exam.grant(student, Map.of("extraMinutes", 20, "closesAt", "2030-06-03T11:10"));
        assertThat(exam.end(student)).isEqualTo(150);
        exam.grant(student, Map.of("extraMinutes", 30, "closesAt", "2030-06-03T11:10"));
        assertThat(exam.end(student)).isEqualTo(160);
        goTo(130);
        exam.withdraw(student);
        assertThat(exam.end(student)).as("a minute's notice").isEqualTo(131);
    }

    @Test
    void extraTimeAfterTheEndOpensTheExamAgainForThatLong() {
        Member timedOut = exam.started();
        Member handedIn = exam.started();
        exam.save(timedOut, exam.first, WRONG_ON_LINE_2);
        exam.handIn(handedIn);
        goTo(200);
        collect();
        for (Member student : List.of(timedOut, handedIn)) {
            exam.grant(student, Map.of("extraMinutes", 10));
            assertThat(exam.end(student)).isEqualTo(210);
            exam.save(student, exam.first, RIGHT);
        }
        exam.grant(handedIn, Map.of("extraMinutes", 15));
        assertThat(exam.end(handedIn)).isEqualTo(215);
        assertThat(exam.submit(handedIn, RIGHT).status()).isIn(201, 202);
        goTo(220);
        collect();
        exam.grant(timedOut, Map.of("extraMinutes", 10));
        assertThat(exam.terms(timedOut).at("/phase")).as("the same grant again").isEqualTo("closed");
        assertThat(exam.answers(timedOut)).containsExactly(WRONG_ON_LINE_2, RIGHT);
        assertThat(exam.answers(handedIn)).containsExactly(RIGHT);
        exam.grant(timedOut, Map.of("extraMinutes", 15));
        assertThat(exam.end(timedOut)).isEqualTo(225);
    }

    @Test
    void sittingsFollowTheExamsTimesUnlessTheStudentHasHandedIn() {
        Member cutOff = exam.started();
        Member done = exam.started();
        exam.handIn(done);
        goTo(30);
        Member running = exam.started();
        goTo(62);
        collect();
        exam.changeTimes(75, 120);
        assertThat(List.of(exam.end(cutOff), exam.end(running))).containsExactly(75L, 105L);
        assertThat(exam.terms(cutOff).at("/phase")).isEqualTo("open");
        assertThat(exam.terms(done).at("/phase")).isEqualTo("closed");
        exam.changeTimes(75, 80);
        assertThat(exam.end(running)).isEqualTo(80);
        exam.changeTimes(10, 80);
        assertThat(exam.end(running)).isEqualTo(63);
    }

    @Test
    void resultsWaitForEveryoneWhoSitsOrMayStillStart() {
        Member early = exam.started();
        Member slow = exam.enrol();
        exam.grant(slow, Map.of("extraMinutes", 30));
        exam.teacher.rest().whenGraded(exam.submit(early, RIGHT).at("/id"));
        exam.handIn(early);
        Supplier<List<String>> scores =
                () -> early.rest().get(exam.route("/my-scores")).json().findValuesAsString("score");
        assertThat(scores.get()).isEmpty();
        goTo(125);
        assertThat(scores.get()).isEmpty();
        exam.start(slow, TestExam.CODE);
        assertThat(scores.get()).isEmpty();
        exam.handIn(slow);
        assertThat(scores.get()).containsExactly("3", "3");
    }

    @Test
    void staffSeeWhereEachStudentIs() {
        Member absent = exam.enrol();
        Member done = exam.started();
        Member sitting = exam.started();
        exam.handIn(done);
        exam.submit(sitting, RIGHT);
        exam.save(sitting, exam.first, "");
        exam.save(sitting, exam.second, RIGHT);
        JsonNode room = exam.teacher.rest().get(exam.route("/sittings")).json();
        assertThat(room.findValuesAsString("student"))
                .containsExactly(sitting.username(), absent.username(), done.username());
        assertThat(room.findValuesAsString("state")).containsExactly("sitting", "not-started", "handed-in");
        assertThat(room.findValuesAsString("answered")).containsExactly("2", "0", "0");
        assertThat(sitting.rest().get(exam.route("/sittings")).status()).isEqualTo(403);
    }
}
