package grader.marking;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Policy;
import grader.course.Role;
import grader.server.FormClient;
import grader.server.Policies;
import grader.server.Reply;
import grader.server.TestCourse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SecondLookTest {
    private static String route(String id) {
        return "/api/v1/submissions/" + id + "/second-looks";
    }

    private static Reply ask(TestCourse.Member student, String id, String reason) {
        return student.rest().send("POST", route(id), Map.of("reason", reason));
    }

    @Test
    void aRequestJoinsTheQueueAndIsAnsweredWithinItsLimits() {
        Desk desk = new Desk(TestCourse.shipped("sign-power2"));
        TestCourse.Member student = desk.course.enrol(Role.STUDENT);
        String id = desk.answer(student, TestCourse.WRONG_ON_LINE_2);
        desk.course.follow(Policies.with("feedbackRelease", Policy.Release.BY_HAND));
        assertThat(ask(student, id, "Early").problem(403)).contains("once you have the feedback");
        desk.course.follow(Policy.PRACTICE);
        assertThat(ask(student, id, " ").problem(422)).contains("needed");
        assertThat(ask(student, id, "x".repeat(2001)).problem(422)).contains("2000");
        assertThat(ask(desk.course.enrol(Role.STUDENT), id, "Not mine").status())
                .isEqualTo(404);
        assertThat(ask(desk.assistant, id, "Not mine").status()).isEqualTo(403);

        assertThat(ask(student, id, "Line 2?").at("/state")).isEqualTo("open");
        assertThat(ask(student, id, "Again").status()).isEqualTo(409);
        assertThat(desk.piles()).containsExactly("1 second-look");
        assertThat(desk.put(id, Map.of("score", 3)).problem(422)).contains("reply");
        desk.mark(id, Map.of("reply", "It is negative."));
        assertThat(desk.piles()).isEmpty();
        assertThat(desk.scoreOf(id)).isEqualTo("2");
        assertThat(student.rest().get(route(id)).at("/items/0/reply")).isEqualTo("It is negative.");

        for (int score : List.of(3, 1)) {
            assertThat(ask(student, id, "Once more").status()).isEqualTo(201);
            desk.mark(id, Map.of("reply", "Changed.", "score", score));
            assertThat(desk.scoreOf(id)).isEqualTo(Integer.toString(score));
        }
        assertThat(ask(student, desk.answer(student, TestCourse.RIGHT), "A fourth")
                        .problem(403))
                .contains("all your requests");
    }

    @Test
    void aSecondLookChangesOneMemberOfAGroupAlone() {
        Desk desk = Desk.ofEssays();
        TestCourse.Member student = desk.course.enrol(Role.STUDENT);
        List<String> same = List.of(desk.answer(student, "Same."), desk.answer("Same."));
        desk.mark(same.get(0), Map.of("score", 1));
        ask(student, same.get(0), "Surely more.");
        desk.mark(same.get(0), Map.of("score", 2, "reply", "Yes."));
        assertThat(same.stream().map(desk::scoreOf)).containsExactly("2", "1");
    }

    @Test
    void aMarkAndAReplyGivenBeforeTheReleaseShowNothingHidden() {
        Desk desk = new Desk(
                TestCourse.edited(TestCourse.privateExercise(), "exercise.yaml", yaml -> yaml + "\nhidden: [f]\n"));
        TestCourse.Member student = desk.course.enrol(Role.STUDENT);
        String id = desk.answer(student, TestCourse.WRONG_ON_LINE_2);
        String before = student.rest().get("/api/v1/submissions/" + id).body();
        ask(student, id, "Is that all?");
        assertThat(desk.read(id).at("/cautions/0")).isEqualTo("not-released");
        desk.mark(id, Map.of("score", 2.25, "comment", "Secret comment", "reply", "Secret reply"));

        FormClient pages = student.signedIn();
        assertThat(student.rest().get("/api/v1/submissions/" + id).body()).isEqualTo(before);
        assertThat(student.rest().get(route(id)).at("/items/0/state")).isEqualTo("answered");
        assertThat(student.rest().get(route(id)).body()).doesNotContain("Secret");
        for (String path : List.of(
                "/submissions/" + id,
                "/submissions/" + id + "/second-looks",
                desk.course.exercisePage(),
                desk.course.assignmentPage())) {
            Reply page = pages.get(path);
            assertThat(page.status()).as(path).isEqualTo(200);
            assertThat(page.body()).doesNotContain("Secret", "2.25");
        }
        desk.course.follow(Policies.with("hiddenRelease", Policy.Release.AT_ONCE));
        assertThat(pages.get("/submissions/" + id).body()).contains("Secret comment", "Secret reply", "2.25");
    }
}
