package grader.server;

import grader.account.Account;
import grader.account.Accounts;
import grader.account.Secrets;
import grader.catalog.Catalog;
import grader.course.Assignment;
import grader.course.AssignmentRepository;
import grader.course.Course;
import grader.course.CourseRepository;
import grader.course.CourseSetup;
import grader.course.Policy;
import grader.course.Role;
import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import java.time.ZoneId;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;

/** A new course in the shared service, whose assignment holds one exercise. */
public final class TestCourse {
    public static final String RIGHT = "power2: Pos\nf: Neg\nzero: Zero\n";
    public static final String WRONG_ON_LINE_2 = "power2: Pos\nf: Pos\nzero: Zero\n";

    /** Past the numbers of the demo's students, who share the service. */
    private static final AtomicInteger NAMES = new AtomicInteger(1000);

    public record Member(String username, String password, String token) {
        public RestClient rest() {
            return new RestClient(TestService.url(), token);
        }

        public FormClient signedIn() {
            FormClient client = new FormClient(TestService.url());
            client.signIn(username, password);
            return client;
        }
    }

    private final CourseSetup setup = TestService.bean(CourseSetup.class);
    private final Course course = setup.course("course" + NAMES.incrementAndGet(), "Semantics");
    private final Assignment assignment = setup.assignment(course, "homework", "Homework");
    private final String exerciseId;

    public TestCourse() {
        this(shipped("sign-power2"));
    }

    public TestCourse(ExerciseFiles exercise) {
        exerciseId = exercise.id();
        assign(exercise);
    }

    public static ExerciseFiles shipped(String id) {
        return ExerciseShelf.shipped().find(id).orElseThrow();
    }

    /** {@code sign-power2} under a new id, for a test that changes it. */
    public static ExerciseFiles privateExercise() {
        return new ExerciseFiles(
                "copy" + NAMES.incrementAndGet(), shipped("sign-power2").files());
    }

    public static ExerciseFiles edited(ExerciseFiles exercise, String file, UnaryOperator<String> edit) {
        SortedMap<String, String> files = new TreeMap<>(exercise.files());
        files.put(file, edit.apply(files.get(file)));
        return new ExerciseFiles(exercise.id(), files);
    }

    public static ExerciseFiles worth(int points, ExerciseFiles exercise) {
        return edited(exercise, "exercise.yaml", yaml -> yaml.replaceFirst("(?m)^points:.*", "points: " + points));
    }

    public void assign(ExerciseFiles exercise) {
        setup.assign(assignment, TestService.bean(Catalog.class).publish(Catalog.SHARED, exercise));
    }

    public void follow(Policy policy) {
        assignment.change(assignment.title(), policy);
        TestService.bean(AssignmentRepository.class).save(assignment);
    }

    public void moveTo(ZoneId zone) {
        course.change(course.title(), zone);
        TestService.bean(CourseRepository.class).save(course);
    }

    public Member enrol(Role role) {
        Accounts accounts = TestService.bean(Accounts.class);
        String password = Secrets.password();
        Account account = accounts.register(role.name() + NAMES.incrementAndGet(), password);
        setup.enrol(course, account, role);
        return new Member(account.username(), password, accounts.replaceToken(account));
    }

    public void enrol(Member member, Role role) {
        setup.enrol(
                course, TestService.bean(Accounts.class).find(member.username()).orElseThrow(), role);
    }

    public String slug() {
        return course.slug();
    }

    public Assignment assignment() {
        return assignment;
    }

    public String assignmentPage() {
        return assignment.path();
    }

    public String exercisePage() {
        return assignmentPage() + "/exercises/" + exerciseId;
    }

    public String submissionsRoute() {
        return "/api/v1" + exercisePage() + "/submissions";
    }

    public String scoresRoute() {
        return "/api/v1" + assignmentPage() + "/scores";
    }
}
