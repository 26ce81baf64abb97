package grader.sitting;

import static org.assertj.core.api.Assertions.assertThat;

import grader.account.Account;
import grader.account.Accounts;
import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.course.EnrolmentRepository;
import grader.course.Policy;
import grader.course.PolicyChanged;
import grader.course.Role;
import grader.draft.Draft;
import grader.draft.Drafts;
import grader.draft.Edit;
import grader.exercise.ExerciseFiles;
import grader.server.Policies;
import grader.server.Reply;
import grader.server.TestClock;
import grader.server.TestCourse;
import grader.server.TestService;
import grader.submission.ScoredRepository;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.springframework.transaction.support.TransactionTemplate;

/** An exam of two exercises in a new course: an hour long, open from 9:00 to 11:00 in Paris. It is now 9:00. */
final class TestExam {
    static final Instant OPENS = Instant.parse("2030-06-03T07:00:00Z");
    static final String CODE = "Blue Fox 7";

    final TestCourse course = new TestCourse();
    final TestCourse.Member teacher = course.enrol(Role.INSTRUCTOR);
    final String first = "sign-power2";
    final String second;

    TestExam() {
        ExerciseFiles copy = TestCourse.privateExercise();
        second = copy.id();
        course.assign(copy);
        course.moveTo(ZoneId.of("Europe/Paris"));
        course.follow(policy(60, 120));
        goTo(0);
    }

    private static Policy policy(int minutes, int closingMinute) {
        return Policies.with(
                "opensAt",
                OPENS,
                "closesAt",
                minute(closingMinute),
                "examMinutes",
                minutes,
                "accessCode",
                CODE,
                "counting",
                Policy.Counting.LAST,
                "feedbackRelease",
                Policy.Release.AT_CLOSE);
    }

    static Instant minute(int minute) {
        return OPENS.plus(Duration.ofMinutes(minute));
    }

    static void goTo(int minute) {
        TestClock.set(minute(minute));
    }

    /** Runs the job now, rather than wait for its turn. */
    static void collect() {
        TestService.bean(Collector.class).collectEnded();
    }

    String route(String rest) {
        return "/api/v1" + course.assignmentPage() + rest;
    }

    TestCourse.Member enrol() {
        return course.enrol(Role.STUDENT);
    }

    TestCourse.Member started() {
        TestCourse.Member student = enrol();
        assertThat(start(student, CODE).status()).isEqualTo(200);
        return student;
    }

    Reply start(TestCourse.Member student, String code) {
        return student.rest().send("POST", route("/start"), Map.of("accessCode", code));
    }

    Reply handIn(TestCourse.Member student) {
        return student.rest().send("POST", route("/hand-in"), Map.of());
    }

    Reply submit(TestCourse.Member student, String answer) {
        return student.rest().submit(course.submissionsRoute(), answer);
    }

    Reply terms(TestCourse.Member student) {
        return student.rest().get(route("/terms"));
    }

    /** The minute of the exam at which the student's sitting ends. */
    long end(TestCourse.Member student) {
        return Duration.between(OPENS, Instant.parse(terms(student).at("/sitting/endsAt")))
                .toMinutes();
    }

    Reply grant(TestCourse.Member student, Map<String, Object> extension) {
        return teacher.rest().send("PUT", route("/extensions/" + student.username()), extension);
    }

    Reply withdraw(TestCourse.Member student) {
        return teacher.rest().send("DELETE", route("/extensions/" + student.username()), Map.of());
    }

    void save(TestCourse.Member student, String exercise, String text) {
        Enrolment enrolment = enrolment(student);
        AssignmentQuestion question = TestService.bean(Courses.class).question(assignment(), exercise);
        Drafts drafts = TestService.bean(Drafts.class);
        int revision = drafts.find(enrolment.account(), question.assigned())
                .map(Draft::revision)
                .orElse(0);
        drafts.save(enrolment, question, new Edit(text, revision, 0));
    }

    /** All that the student has submitted, oldest first. */
    List<String> answers(TestCourse.Member student) {
        return TestService.bean(ScoredRepository.class)
                .in(assignment(), List.of(enrolment(student).account()))
                .stream()
                .map(each -> teacher.rest()
                        .get("/api/v1/submissions/" + each.submissionId())
                        .at("/answer"))
                .toList();
    }

    void changeTimes(int minutes, int closingMinute) {
        TestService.bean(TransactionTemplate.class).executeWithoutResult(status -> {
            Assignment exam = assignment();
            Policy before = exam.policy();
            exam.change(exam.title(), policy(minutes, closingMinute));
            TestService.publish(new PolicyChanged(exam, before));
        });
    }

    Enrolment enrolment(TestCourse.Member member) {
        Account account =
                TestService.bean(Accounts.class).find(member.username()).orElseThrow();
        return TestService.bean(EnrolmentRepository.class)
                .findByCourseSlugAndAccountId(course.slug(), account.id())
                .orElseThrow();
    }

    Assignment assignment() {
        return TestService.bean(Courses.class).assignment(enrolment(teacher), "homework");
    }
}
