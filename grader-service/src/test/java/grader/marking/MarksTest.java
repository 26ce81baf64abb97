package grader.marking;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.exercise.ExerciseFiles;
import grader.server.FormClient;
import grader.server.Reply;
import grader.server.TestCourse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarksTest {
    private final Desk desk = Desk.ofEssays();

    @Test
    void identicalAnswersAreMarkedOnceButAMarkOfTheirOwnStays() {
        List<String> same = Stream.of("One.\nTwo.", "  One.\r\nTwo.\r\n", "One.\rTwo.", "One.\nTwo.\t")
                .map(desk::answer)
                .toList();
        String other = desk.answer("One.\n Two.");
        assertThat(desk.piles()).containsExactly("4 needs-review", "1 needs-review");
        String stamp = desk.read(same.get(0)).at("/stamp");
        desk.mark(same.get(3), Map.of("score", 0.5, "together", false));

        Reply group = desk.put(same.get(0), Map.of("stamp", stamp, "ticks", List.of(1, 2)));
        assertThat(Stream.of("/changed", "/kept").map(group::at)).containsExactly("3", "1");
        assertThat(desk.piles()).containsExactly("1 needs-review", "3 2", "1 0.5");

        desk.mark(same.get(1), Map.of("score", 3, "together", false));
        desk.mark(same.get(2), Map.of("ticks", List.of(1, 2), "score", 1.75));
        assertThat(same.stream().map(desk::scoreOf)).containsExactly("1.75", "3", "1.75", "0.5");

        String withdrawal = "/api/v1" + desk.page(same.get(0)) + "?stamp=";
        assertThat(desk.staff.send("DELETE", withdrawal + stamp, Map.of()).status())
                .isEqualTo(409);
        assertThat(desk.staff
                        .send("DELETE", withdrawal + desk.read(same.get(0)).at("/stamp"), Map.of())
                        .at("/changed"))
                .isEqualTo("2");
        assertThat(same.stream().map(desk::scoreOf)).containsExactly("needs-review", "3", "needs-review", "0.5");
        assertThat(desk.scoreOf(other)).isEqualTo("needs-review");
        Reply log = desk.course.enrol(Role.INSTRUCTOR).rest().get("/api/v1/courses/" + desk.course.slug() + "/audit");
        assertThat(log.at("/total")).isEqualTo("9");
        assertThat(log.at("/items/0/change")).contains("Withdrew", "Before: 1.75 / 3 by " + desk.assistant.username());
    }

    @Test
    void theSecondOfTwoMarkersSeesTheFirstsMarkAndChooses() {
        String id = desk.answer("An essay.");
        FormClient second = desk.course.enrol(Role.ASSISTANT).signedIn();
        Reply opened = second.get(desk.page(id));
        desk.put(id, Map.of("score", 1, "comment", "Thin."));
        assertThat(desk.put(id, Map.of("score", 2)).problem(409)).contains("stamp");

        Reply choice = second.send(opened, Map.of("score", "2,5", "comment", "Good <b>enough</b>."));
        assertThat(choice.status()).isEqualTo(409);
        assertThat(choice.html().select("#current-mark").text()).contains("1 / 3", desk.assistant.username(), "Thin.");
        assertThat(FormClient.typedIn(choice)).isEqualTo("Good <b>enough</b>.");
        assertThat(desk.scoreOf(id)).isEqualTo("1");

        assertThat(second.send(choice, Map.of()).status()).isEqualTo(200);
        assertThat(desk.scoreOf(id)).isEqualTo("2.5");
        assertThat(second.send(choice, Map.of()).status())
                .as("the same form again")
                .isEqualTo(200);
    }

    @Test
    void ofSimultaneousMarksOnAGroupOneIsTaken() {
        List<String> same =
                Stream.of("Same.", "Same.", "Same.").map(desk::answer).toList();
        String stamp = desk.read(same.get(0)).at("/stamp");
        List<CompletableFuture<Integer>> sent = IntStream.range(0, same.size())
                .mapToObj(at -> CompletableFuture.supplyAsync(
                        () -> desk.put(same.get(at), Map.of("stamp", stamp, "score", at))
                                .status(),
                        task -> new Thread(task).start()))
                .toList();
        assertThat(sent.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder(200, 409, 409);
        assertThat(same.stream().map(desk::scoreOf).distinct()).hasSize(1);
    }

    @Test
    void aWrongMarkIsRefusedAndWhatWasTypedIsKept() {
        String id = desk.answer("An essay.");
        assertThat(desk.put(id, Map.of()).problem(422)).contains("Give a score");
        assertThat(desk.put(id, Map.of("score", 3.01)).problem(422)).contains("0 to 3");
        assertThat(desk.put(id, Map.of("ticks", List.of(1, 4))).problem(422)).contains("3 items");
        assertThat(desk.put(id, Map.of("score", 1, "reply", "Unasked")).problem(422))
                .contains("No request");
        FormClient pages = desk.assistant.signedIn();
        Reply again = pages.send(pages.get(desk.page(id)), Map.of("score", "-1", "tick2", "on", "comment", "Kept"));
        assertThat(again.status()).isEqualTo(422);
        assertThat(again.html().select("#marking [checked]").eachAttr("name")).containsExactly("tick2");
        assertThat(FormClient.typedIn(again)).isEqualTo("Kept");
        assertThat(desk.scoreOf(id)).isEqualTo("needs-review");
    }

    @Test
    void aMarkCountsExactlyAfterThePointsHaveChanged() {
        ExerciseFiles exercise = TestCourse.privateExercise();
        Desk changed = new Desk(TestCourse.worth(1, exercise));
        String id = changed.answer(TestCourse.WRONG_ON_LINE_2);
        String stamp = changed.read(id).at("/stamp");
        changed.course.assign(TestCourse.worth(3, exercise));
        assertThat(changed.put(id, Map.of("stamp", stamp, "score", 1)).status()).isEqualTo(409);
        changed.mark(id, Map.of("score", 1));
        assertThat(changed.staff.get(changed.course.scoresRoute()).at("/items/0/exercises/0/score"))
                .isEqualTo("1");
    }
}
