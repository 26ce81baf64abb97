package grader.marking;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Policy;
import grader.course.Role;
import grader.exercise.ExerciseFiles;
import grader.schedule.Sitting;
import grader.schedule.SittingRepository;
import grader.server.FormClient;
import grader.server.Policies;
import grader.server.Reply;
import grader.server.TestClock;
import grader.server.TestCourse;
import grader.server.TestService;
import grader.submission.Submission;
import grader.submission.SubmissionRepository;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class QueueTest {
    @Test
    void afterAResubmissionTheMarkStaysOnTheOldAnswerAndTheNewOneWaits() {
        Desk desk = Desk.ofEssays();
        desk.course.follow(Policies.with("counting", Policy.Counting.LAST));
        TestCourse.Member student = desk.course.enrol(Role.STUDENT);
        desk.answer(student, "Replaced before anyone read it.");
        String old = desk.answer(student, "Effects happen late.");
        desk.answer(desk.assistant, "Staff try it too.");
        assertThat(desk.piles()).containsExactly("1 needs-review");
        desk.mark(old, Map.of("ticks", List.of(1, 3), "comment", "No example."));
        desk.answer(student, "Effects happen late, as with a reference.");

        assertThat(desk.piles()).containsExactly("1 needs-review", "1 2");
        assertThat(Stream.of("/items/0/waiting", "/items/0/marked").map(desk.tally()::at))
                .containsExactly("1", "1");
        assertThat(student.rest().get("/api/v1/submissions/" + old).at("/mark/comment"))
                .isEqualTo("No example.");
        assertThat(desk.read(old).at("/cautions/0")).isEqualTo("cannot-count");
    }

    @Test
    void anUnreadableAnswerWaitsOnlyInAnExamAndOnceItsAuthorHasFinished() {
        Desk desk = new Desk(TestCourse.shipped("sign-power2"));
        TestCourse.Member student = desk.course.enrol(Role.STUDENT);
        String id = desk.answer(student, "???");
        assertThat(desk.piles()).isEmpty();
        desk.course.follow(Policies.with("examMinutes", 60));
        Submission submission = TestService.bean(SubmissionRepository.class)
                .findById(UUID.fromString(id))
                .orElseThrow();
        SittingRepository sittings = TestService.bean(SittingRepository.class);
        Sitting sitting = new Sitting(
                submission.assignedExercise().assignment(),
                submission.author(),
                TestClock.now(),
                TestClock.now().plusSeconds(3600));
        sittings.save(sitting);
        assertThat(desk.piles()).isEmpty();
        assertThat(desk.read(id).at("/cautions/0")).isEqualTo("still-sitting");

        sitting.handIn(TestClock.now());
        sittings.save(sitting);
        assertThat(desk.piles()).containsExactly("1 unreadable");
        assertThat(desk.read(id).at("/key")).contains("power2");
    }

    @Test
    void oneTextAboutTwoProgramsIsTwoAnswers() {
        ExerciseFiles exercise = TestCourse.privateExercise();
        Desk desk = new Desk(exercise);
        String first = desk.answer("???");
        desk.answer("???");
        desk.course.assign(TestCourse.edited(
                exercise, "program.sign", program -> program.replace("zero(x) - power2(x)", "zero(x) + power2(x)")));
        desk.answer("???");
        desk.course.follow(Policies.with("examMinutes", 60));
        assertThat(desk.piles()).containsExactly("2 unreadable", "1 unreadable");
        assertThat(desk.read(first).at("/program")).contains("zero(x) - power2(x)");
        assertThat(desk.read(first).at("/key")).containsPattern("f\\W+Neg");
    }

    @Test
    void aFaultOfTheGraderIsShownAsSuchAndCanBeMarkedThoughTheExerciseIsBroken() {
        ExerciseFiles exercise = TestCourse.privateExercise();
        Desk desk = new Desk(exercise);
        TestService.bean(JdbcClient.class)
                .sql(
                        "delete from exercise_file where exercise_version_id in (select id from exercise_version where exercise_id = ?)")
                .param(exercise.id())
                .update();
        String id = desk.answer(TestCourse.RIGHT);
        assertThat(desk.piles()).containsExactly("1 grader-fault");
        assertThat(desk.tally().at("/items/0/graderFaults")).isEqualTo("1");
        assertThat(desk.assistant.signedIn().get(desk.page(id)).html().text())
                .contains("Grader fault", "f: Neg", "cannot be loaded");
        desk.mark(id, Map.of("score", 3));
        assertThat(desk.scoreOf(id)).isEqualTo("3");
    }

    @Test
    void hiddenNamesAreInNoPageAddressOrReply() {
        Desk desk = Desk.ofEssays();
        TestCourse.Member student = desk.course.enrol(Role.STUDENT);
        String id = desk.answer(student, "First.");
        desk.answer(student, "Second.");
        FormClient pages = desk.assistant.signedIn();
        for (String path : List.of(desk.page(id), desk.course.exercisePage() + "/marking")) {
            assertThat(List.of(
                            pages.get(path).body(),
                            desk.staff.get("/api/v1" + path).body()))
                    .allMatch(body -> body.contains(student.username()));
            assertThat(List.of(
                            pages.get(path + "?anonymous=true").body(),
                            desk.staff.get("/api/v1" + path + "?anonymous=true").body()))
                    .allMatch(body -> body.contains(id) && !body.contains(student.username()));
        }
        Reply wrong = pages.send(pages.get(desk.page(id) + "?anonymous=true"), Map.of("score", "9"));
        Reply next = pages.send(wrong, Map.of("score", "1"));
        assertThat(next.html().text()).contains("Second.");
        assertThat(wrong.body() + next.body() + next.response().uri()).doesNotContain(student.username());
    }

    @Test
    void onlyTheCoursesStaffMark() {
        Desk desk = Desk.ofEssays();
        TestCourse.Member student = desk.course.enrol(Role.STUDENT);
        String id = desk.answer(student, "Mine.");
        assertThat(student.rest().get("/api/v1" + desk.page(id)).status()).isEqualTo(403);
        assertThat(student.rest()
                        .send("PUT", "/api/v1" + desk.page(id), Map.of("score", 3))
                        .status())
                .isEqualTo(403);
        Desk other = Desk.ofEssays();
        assertThat(List.of(
                        other.read(id).status(),
                        other.put(id, Map.of("score", 3)).status(),
                        desk.read("nothing").status()))
                .containsOnly(404);
        assertThat(desk.scoreOf(id)).isEqualTo("needs-review");
    }
}
