package grader.membership;

import static grader.server.People.route;
import static org.assertj.core.api.Assertions.assertThat;

import grader.account.Accounts;
import grader.course.AssignmentRepository;
import grader.course.Course;
import grader.course.CourseRepository;
import grader.course.Role;
import grader.schedule.Sitting;
import grader.schedule.SittingRepository;
import grader.server.People;
import grader.server.Policies;
import grader.server.Reply;
import grader.server.RestClient;
import grader.server.TestClock;
import grader.server.TestCourse;
import grader.server.TestService;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemberApiTest {
    private final TestCourse course = new TestCourse();
    private final TestCourse.Member instructor = course.enrol(Role.INSTRUCTOR);
    private final RestClient rest = instructor.rest();

    @Test
    void anAdministratorCreatesACourseAndSeesThemAll() {
        TestCourse.Member administrator = People.administrator();
        String id = People.newUsername();
        Map<String, String> wanted =
                Map.of("id", id, "title", "Types", "timeZone", "Europe/Paris", "instructor", People.newUsername());

        assertThat(rest.send("POST", "/api/v1/courses", wanted).status()).isEqualTo(403);
        Reply created = administrator.rest().send("POST", "/api/v1/courses", wanted);

        assertThat(People.enter(created.at("/invitation"))
                        .get("/courses/" + id + "/settings")
                        .html()
                        .select("#timeZone")
                        .val())
                .isEqualTo("Europe/Paris");
        assertThat(administrator.rest().send("POST", "/api/v1/courses", wanted).problem(422))
                .contains("Another course");
        assertThat(administrator
                        .rest()
                        .send("POST", "/api/v1/courses", Map.of("id", "a/b", "timeZone", "+01:00"))
                        .problem(422))
                .contains("`id`", "`title`", "`timeZone`", "`instructor`");
        assertThat(administrator.signedIn().get("/").html().select("h2 a").eachAttr("href"))
                .contains("/courses/" + id, "/courses/" + course.slug());
        assertThat(rest.send("PUT", route(course, administrator.username()), Map.of())
                        .problem(422))
                .contains("only as an instructor");
    }

    @Test
    void theLastInstructorStays() {
        String own = route(course, instructor.username());
        assertThat(rest.send("DELETE", own, "").problem(409)).contains("at least one instructor");
        assertThat(rest.send("PUT", own, Map.of("role", "student")).problem(422))
                .contains("at least one instructor");
        assertThat(rest.send("PUT", own, Map.of("role", "administrator")).problem(422))
                .contains("One of");

        course.enrol(Role.INSTRUCTOR);

        assertThat(rest.send("DELETE", own, "").status()).isEqualTo(204);
    }

    @Test
    void ofTwoInstructorsWhoLeaveTogetherOneStays() {
        List<Integer> statuses = Stream.of(instructor, course.enrol(Role.INSTRUCTOR))
                .map(each -> CompletableFuture.supplyAsync(() -> each.rest()
                        .send("DELETE", route(course, each.username()), "")
                        .status()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        assertThat(statuses).containsExactlyInAnyOrder(204, 409);
    }

    @Test
    void aRemovedStudentsAnswersCountAgainWhenTheyComeBack() {
        TestCourse.Member student = course.enrol(Role.STUDENT);
        String id = student.rest()
                .graded(course.submissionsRoute(), TestCourse.RIGHT)
                .at("/id");

        rest.send("DELETE", route(course, student.username()), "");
        assertThat(student.rest().get(course.submissionsRoute()).status()).isEqualTo(404);
        assertThat(rest.get(course.scoresRoute()).body()).doesNotContain(student.username());

        rest.send("PUT", route(course, student.username()), Map.of());
        assertThat(student.rest().get(course.submissionsRoute()).at("/items/0/id"))
                .isEqualTo(id);
        assertThat(rest.send("DELETE", route(course, student.username()), "").status())
                .isEqualTo(204);
    }

    @Test
    void nobodyIsTakenOutOfAnExam() {
        TestCourse.Member student = course.enrol(Role.STUDENT);
        course.follow(Policies.with("examMinutes", 60));
        Course stored = TestService.bean(CourseRepository.class)
                .findBySlug(course.slug())
                .orElseThrow();
        TestService.bean(SittingRepository.class)
                .save(new Sitting(
                        TestService.bean(AssignmentRepository.class)
                                .findByCourseAndSlug(stored, "homework")
                                .orElseThrow(),
                        TestService.bean(Accounts.class)
                                .find(student.username())
                                .orElseThrow(),
                        TestClock.now(),
                        TestClock.now().plus(Duration.ofHours(1))));

        assertThat(rest.send("DELETE", route(course, student.username()), "").problem(409))
                .contains("exam");
        assertThat(rest.send("POST", route(course, student.username()) + "/erase", "")
                        .problem(409))
                .contains("exam");
        assertThat(student.signedIn().get("/").html().select(".agenda").text()).contains("Ends", "Open");
    }

    @Test
    void theHomePageGivesEachAssignmentsStateAndDueTimeInTheCoursesZone() {
        course.follow(Policies.with("dueAt", Instant.parse("2020-01-31T22:59:00Z")));
        rest.send(
                "PUT",
                "/api/v1/courses/" + course.slug() + "/settings",
                Map.of("title", "Types", "timeZone", "Europe/Paris"));

        assertThat(course.enrol(Role.STUDENT)
                        .signedIn()
                        .get("/")
                        .html()
                        .select("main .card")
                        .text())
                .contains("Types", "Due 31 Jan 2020, 23:59:00 Europe/Paris", "Past due");
    }
}
