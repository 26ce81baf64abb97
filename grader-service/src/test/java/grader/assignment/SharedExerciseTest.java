package grader.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Role;
import grader.server.Policies;
import grader.server.RestClient;
import grader.server.TestClock;
import grader.server.TestCourse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** One exercise in two assignments, where a student has the same variant in both. */
@ExtendWith(TestClock.class)
class SharedExerciseTest {
    private static final Instant CLOSES = Instant.parse("2030-10-26T18:00:00Z");

    private final TestCourse course = new TestCourse();
    private final TestCourse.Member instructor = course.enrol(Role.INSTRUCTOR);
    private final String practice = "/courses/" + course.slug() + "/assignments/practice";

    SharedExerciseTest() {
        course.follow(Policies.with("closesAt", CLOSES));
        instructor
                .rest()
                .send(
                        "PUT",
                        "/api/v1" + practice,
                        Map.of(
                                "exercises",
                                List.of(Map.of("exercise", "sign-power2")),
                                "practice",
                                true,
                                "solutionRelease",
                                "at-once"));
    }

    @Test
    void aSolutionWaitsWhileItWouldEarnPointsElsewhere() {
        RestClient student = course.enrol(Role.STUDENT).rest();
        String solution = "/api/v1" + practice + "/exercises/sign-power2/solution";

        assertThat(student.get(solution).status()).isEqualTo(404);
        TestClock.set(CLOSES.plusSeconds(1));
        assertThat(student.get(solution).at("/text")).contains("f: Neg");
    }

    @Test
    void theSettingsSayWhereElseAnExerciseIsSet() {
        assertThat(instructor
                        .signedIn()
                        .get(practice + "/settings")
                        .html()
                        .select("#row-1 .notice")
                        .text())
                .contains("Homework");
    }
}
