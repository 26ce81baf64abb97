package grader.marking;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.exercise.ExerciseFiles;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestCourse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A new course with one exercise, and an assistant who marks it. */
final class Desk {
    final TestCourse course;
    final TestCourse.Member assistant;
    final RestClient staff;

    Desk(ExerciseFiles exercise) {
        course = new TestCourse(exercise);
        assistant = course.enrol(Role.ASSISTANT);
        staff = assistant.rest();
    }

    /** Its rubric has three items of one point. */
    static Desk ofEssays() {
        return new Desk(TestCourse.shipped("lazy-effects"));
    }

    String answer(TestCourse.Member student, String text) {
        return staff.whenGraded(
                        student.rest().submit(course.submissionsRoute(), text).at("/id"))
                .at("/id");
    }

    /** From a new student. */
    String answer(String text) {
        return answer(course.enrol(Role.STUDENT), text);
    }

    String page(String id) {
        return course.assignmentPage() + "/marking/" + id;
    }

    Reply read(String id) {
        return staff.get("/api/v1" + page(id));
    }

    Reply put(String id, Map<String, ?> body) {
        return staff.send("PUT", "/api/v1" + page(id), body);
    }

    /** Reads the answer first, as a person would. */
    Reply mark(String id, Map<String, ?> body) {
        Map<String, Object> stamped = new HashMap<>(body);
        stamped.put("stamp", read(id).at("/stamp"));
        Reply reply = put(id, stamped);
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
        return reply;
    }

    /** The score, or else the status. */
    String scoreOf(String id) {
        Reply submission = staff.get("/api/v1/submissions/" + id);
        String status = submission.at("/result/status");
        return status.equals("graded") ? submission.at("/result/score") : status;
    }

    Reply tally() {
        return staff.get("/api/v1" + course.assignmentPage() + "/marking");
    }

    /** Each line of the exercise's queue, as its size and what it needs or its score. */
    List<String> piles() {
        Reply piles = staff.get("/api/v1" + course.exercisePage() + "/marking");
        assertThat(piles.status()).as(piles.body()).isEqualTo(200);
        return piles.json()
                .path("items")
                .valueStream()
                .map(pile -> pile.path("answers").asString() + " "
                        + pile.path(pile.has("need") ? "need" : "score").asString())
                .toList();
    }
}
