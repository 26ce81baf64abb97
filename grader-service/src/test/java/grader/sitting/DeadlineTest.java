package grader.sitting;

import static grader.server.TestCourse.RIGHT;
import static grader.server.TestCourse.WRONG_ON_LINE_2;
import static grader.sitting.TestExam.minute;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import grader.account.Accounts;
import grader.server.FormClient;
import grader.server.Policies;
import grader.server.Reply;
import grader.server.TestClock;
import grader.server.TestCourse.Member;
import grader.server.TestService;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/** What reaches the server in time is in time, though the server is too busy to store it at once. */
@ExtendWith(TestClock.class)
class DeadlineTest {
    private final TestExam exam = new TestExam();

    /** Sends a request 5 s before the minute, and makes it wait at a table's lock until 10 s after it. */
    private Reply heldUp(int minute, String lock, Supplier<Reply> request, Runnable meanwhile) {
        TestClock.set(minute(minute).minusSeconds(5));
        return TestService.bean(TransactionTemplate.class)
                .execute(status -> {
                    TestService.bean(JdbcClient.class).sql(lock).query().listOfRows();
                    CompletableFuture<Reply> reply = CompletableFuture.supplyAsync(request);
                    await().until(DeadlineTest::someoneWaitsForALock);
                    TestClock.set(minute(minute).plusSeconds(10));
                    meanwhile.run();
                    return reply;
                })
                .join();
    }

    private static boolean someoneWaitsForALock() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals(Accounts.class.getName())
                        && frame.getMethodName().equals("lock"));
    }

    private static String lockOf(Member student) {
        return "select id from account where username = '" + student.username() + "' for update";
    }

    @Test
    void aFormThatWaitsPastTheDueTimeIsNotLate() {
        exam.course.follow(Policies.with("dueAt", minute(60), "latePercent", 50));
        Member student = exam.enrol();
        FormClient pages = student.signedIn();
        Reply form = pages.get(exam.course.exercisePage());

        heldUp(60, lockOf(student), () -> pages.send(form, Map.of("answer", RIGHT)), () -> {});

        student.rest()
                .whenGraded(student.rest().get(exam.course.submissionsRoute()).at("/items/0/id"));
        assertThat(student.rest().get(exam.route("/my-scores")).at("/score")).isEqualTo("3");
    }

    @Test
    void aSaveThatTheCollectionOvertakesIsHandedInToo() {
        Member student = exam.started();
        exam.save(student, exam.first, WRONG_ON_LINE_2);
        String draft = "/api/v1" + exam.course.exercisePage() + "/draft";

        // Run by the lock's holder, the collection gets ahead of the save.
        Reply saved = heldUp(
                60,
                lockOf(student),
                () -> student.rest().send("PUT", draft, Map.of("text", RIGHT, "revision", 1)),
                TestExam::collect);

        assertThat(saved.status()).as(saved.body()).isEqualTo(200);
        TestExam.collect();
        assertThat(exam.answers(student)).containsExactly(WRONG_ON_LINE_2, RIGHT);
        assertThat(exam.terms(student).at("/sitting/state")).isEqualTo("timed-out");
        assertThat(student.rest()
                        .send("PUT", draft, Map.of("text", "late", "revision", 2))
                        .problem(403))
                .contains("exam is over");
    }

    @Test
    void anAnswerThatTheCollectionOvertakesIsTheLastOne() {
        Member student = exam.started();
        exam.save(student, exam.first, WRONG_ON_LINE_2);

        Reply receipt = heldUp(60, lockOf(student), () -> exam.submit(student, RIGHT), TestExam::collect);

        assertThat(receipt.status()).as(receipt.body()).isIn(201, 202);
        assertThat(exam.answers(student)).containsExactly(WRONG_ON_LINE_2, RIGHT);
    }
}
