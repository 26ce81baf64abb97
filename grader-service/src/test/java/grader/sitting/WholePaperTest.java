package grader.sitting;

import static grader.server.TestCourse.RIGHT;
import static grader.sitting.TestExam.goTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import grader.course.Role;
import grader.exercise.ExerciseFiles;
import grader.server.Policies;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestClock;
import grader.server.TestCourse;
import grader.server.TestCourse.Member;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/** An exam in the browser is marked as the same script would be by {@code grade}. */
@ExtendWith(TestClock.class)
class WholePaperTest {
    private static final String HELPER =
            "let least_above a b = if a = Bot then b else if b = Bot || a = b then a else Top\n";
    private static final String USES_HELPER = TestCourse.shipped("sign-ocaml-expr")
            .files()
            .get("samples/join.ml")
            .replaceFirst("let join .*", "")
            .replace("join", "least_above");
    private static final String OPERATORS = "sign-ocaml-operators";
    private static final String EXPR = "sign-ocaml-expr";

    private final TestExam exam = new TestExam();
    private final RestClient teacher = exam.teacher.rest();

    private void set(List<Map<String, Object>> exercises) {
        assertThat(teacher.send("PUT", exam.route(""), Map.of("exercises", exercises, "feedbackRelease", "by-hand"))
                        .status())
                .isEqualTo(200);
    }

    private void setOcaml() {
        set(List.of(Map.of("exercise", OPERATORS), Map.of("exercise", EXPR, "uses", List.of(OPERATORS))));
    }

    private Reply answer(Member student, String exercise, String text) {
        return teacher.whenGraded(student.rest()
                .submit(exam.route("/exercises/" + exercise + "/submissions"), text)
                .at("/id"));
    }

    /** The first student's, once none of their answers waits for the grader. */
    private JsonNode cells() {
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> teacher.get(exam.course.scoresRoute()).json().at("/items/0/exercises"),
                        cells -> cells.valueStream()
                                .allMatch(cell -> cell.path("pending").intValue() == 0));
    }

    @Test
    void anAnswerBuildsOnADraftThatIsHandedInAfterIt() {
        setOcaml();
        Member student = exam.started();
        exam.save(student, OPERATORS, HELPER);
        assertThat(answer(student, EXPR, USES_HELPER).at("/result/score")).isNotEqualTo("5");

        exam.handIn(student);

        assertThat(cells().at("/1/score").asString()).isEqualTo("5");
    }

    @Test
    void inHomeworkARegradeBuildsOnWhatTheAnswerWasSentAfter() {
        exam.course.follow(Policies.with());
        setOcaml();
        Member student = exam.enrol();
        answer(student, OPERATORS, HELPER);
        assertThat(answer(student, EXPR, USES_HELPER).at("/result/score")).isEqualTo("5");
        answer(student, OPERATORS, "let other = 1");

        assertThat(teacher.send("POST", exam.route("/regrade"), "").at("/answers"))
                .isEqualTo("0");
    }

    @Test
    void aDraftIsMarkedOnTheProgramThatItWasWrittenFor() {
        Member student = exam.started();
        exam.save(student, exam.second, RIGHT);
        exam.course.assign(TestCourse.edited(
                new ExerciseFiles(exam.second, TestCourse.shipped(exam.first).files()),
                "program.sign",
                program -> program.replace("zero(x) - power2(x)", "zero(x) + power2(x)")));

        exam.handIn(student);

        assertThat(cells().at("/1/score").asString()).isEqualTo("3");
        assertThat(teacher.send("POST", exam.route("/regrade?preview=true"), "").at("/otherProgram"))
                .isEqualTo("1");
    }

    @Test
    void anExportDoesNotCallAScoreFinalBeforeTheHandIn() {
        Member student = exam.started();
        answer(student, exam.first, RIGHT);
        exam.save(student, exam.second, RIGHT);
        assertThat(teacher.get(exam.route("/grades.csv")).body()).contains(",3,6,pending,");

        exam.handIn(student);
        assertThat(cells().findValuesAsString("score")).containsExactly("3", "3");
        assertThat(teacher.get(exam.route("/grades.csv")).body()).contains(",6,6,graded,");
    }

    @Test
    void aPartThatCannotBeReadGoesToAPerson() {
        Member student = exam.started();

        assertThat(answer(student, exam.first, RIGHT.replace("Neg", "banana")).at("/result/status"))
                .isEqualTo("needs-review");
        assertThat(cells().get(0).has("score")).isFalse();
    }

    @Test
    void anAnswerThatNeverEndsCostsOnlyItsOwnQuestion() {
        set(List.of(
                Map.of("exercise", exam.first), Map.of("exercise", "mips-primes"), Map.of("exercise", exam.second)));
        Member student = exam.started();
        exam.save(student, exam.first, RIGHT);
        exam.save(student, "mips-primes", "main: li $v0, 1\nli $a0, 7\nsyscall\nj main\n");
        exam.save(student, exam.second, RIGHT);

        goTo(61);
        TestExam.collect();

        assertThat(cells().findValuesAsString("score")).containsExactly("3", "0", "3");
        assertThat(teacher.get(exam.route("/exercises/mips-primes/submissions?student=" + student.username()))
                        .at("/items/0/result/checks/0/message"))
                .contains("limit", "`7777", "cut");
    }

    @Test
    void beingStaffElsewhereOpensNothingDuringAnExam() {
        Member student = exam.enrol();
        TestCourse assisted = new TestCourse();
        assisted.enrol(student, Role.ASSISTANT);
        String theirs = assisted.enrol(Role.STUDENT)
                .rest()
                .graded(assisted.submissionsRoute(), RIGHT)
                .at("/id");
        List<String> routes = List.of(
                "/api/v1" + assisted.exercisePage() + "/solution",
                "/api/v1" + assisted.assignmentPage() + "/report.html",
                "/api/v1/submissions/" + theirs);

        exam.start(student, TestExam.CODE);
        routes.forEach(
                route -> assertThat(student.rest().get(route).problem(403)).contains("while you sit an exam"));
        assertThat(student.rest().submit(assisted.submissionsRoute(), RIGHT).status())
                .isEqualTo(403);

        exam.handIn(student);
        routes.forEach(route -> assertThat(student.rest().get(route).status()).isEqualTo(200));
    }
}
