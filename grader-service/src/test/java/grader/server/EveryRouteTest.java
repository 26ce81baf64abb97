package grader.server;

import static org.assertj.core.api.Assertions.assertThat;

import grader.course.Policy;
import grader.course.Role;
import grader.exercise.ExerciseFiles;
import grader.web.Audience;
import grader.web.OpenTo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;

/** Tries every route of the running service as everyone. */
class EveryRouteTest {
    /** In the order of their rights. */
    private enum Visitor {
        SIGNED_OUT,
        OTHER_COURSES_INSTRUCTOR,
        STUDENT,
        ASSISTANT,
        INSTRUCTOR,
        ADMINISTRATOR
    }

    private record Route(
            String method, String pattern, @Nullable Audience audience) {
        @Override
        public String toString() {
            return method + " " + pattern;
        }
    }

    private static final Map<Audience, Visitor> LEAST = Map.of(
            Audience.ANYONE, Visitor.SIGNED_OUT,
            Audience.SIGNED_IN, Visitor.OTHER_COURSES_INSTRUCTOR,
            Audience.MEMBERS, Visitor.STUDENT,
            Audience.STAFF, Visitor.ASSISTANT,
            Audience.INSTRUCTORS, Visitor.INSTRUCTOR,
            Audience.ADMINISTRATORS, Visitor.ADMINISTRATOR);
    private static final String ACCESS_CODE = "open-sesame";
    private static final String IN_A_SAMPLE = "only in a sample";
    private static final String HIDDEN_MESSAGE = "f(0) = -1";
    private static final Map<Visitor, TestCourse.Member> MEMBERS = new EnumMap<>(Visitor.class);
    private static final Map<Visitor, FormClient> BROWSERS = new EnumMap<>(Visitor.class);
    private static final ExerciseFiles EXERCISE = TestCourse.edited(
            TestCourse.edited(TestCourse.privateExercise(), "exercise.yaml", yaml -> yaml + "\nhidden: [f]\n"),
            "samples/right.txt",
            sample -> sample + "# " + IN_A_SAMPLE + "\n");

    @BeforeAll
    static void signIn() {
        TestCourse other = new TestCourse();
        BROWSERS.put(Visitor.SIGNED_OUT, new FormClient(TestService.url()));
        for (Visitor visitor : EnumSet.complementOf(EnumSet.of(Visitor.SIGNED_OUT))) {
            MEMBERS.put(visitor, other.enrol(Role.INSTRUCTOR));
            BROWSERS.put(visitor, MEMBERS.get(visitor).signedIn());
        }
        TestService.bean(JdbcClient.class)
                .sql("update account set administrator = true where username = ?")
                .param(MEMBERS.get(Visitor.ADMINISTRATOR).username())
                .update();
    }

    static List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        TestService.handlers().forEach((mapping, handler) -> {
            Set<RequestMethod> methods = mapping.getMethodsCondition().getMethods();
            for (String pattern : handler.getBeanType().getName().startsWith("grader.")
                    ? mapping.getPatternValues()
                    : Set.<String>of()) {
                methods.forEach(method -> routes.add(new Route(method.name(), pattern, audienceOf(handler))));
                if (methods.isEmpty()) {
                    routes.add(new Route("GET", pattern, audienceOf(handler)));
                }
            }
        });
        routes.sort(Comparator.comparing(Route::pattern).thenComparing(Route::method));
        return routes;
    }

    private static @Nullable Audience audienceOf(HandlerMethod handler) {
        OpenTo rule = Optional.ofNullable(handler.getMethodAnnotation(OpenTo.class))
                .orElse(handler.getBeanType().getAnnotation(OpenTo.class));
        return rule == null ? null : rule.value();
    }

    /** So that opening a route to more people is a change that a reviewer sees in one place. */
    @Test
    void everyRouteHasTheRuleThatIsListed() throws IOException {
        assertThat(routes().stream().map(route -> route + " " + route.audience()))
                .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/routes.txt")));
    }

    @ParameterizedTest
    @MethodSource("routes")
    void letsInItsAudienceAndNobodyElse(Route route) {
        assertThat(route.audience()).as("its @OpenTo").isNotNull();
        TestCourse course = course();
        for (Visitor visitor : Visitor.values()) {
            Reply reply = call(route, course, visitor, UUID.randomUUID().toString());
            boolean admitted = visitor.compareTo(LEAST.get(route.audience())) >= 0;
            assertThat(isTurnedAway(reply, route))
                    .as("%s turned away: %s", visitor, reply.body())
                    .isEqualTo(!admitted);
            assertThat(reply.status()).as("%s: %s", visitor, reply.body()).isLessThan(500);
        }
    }

    @Test
    void noRouteTellsAStudentASecret() {
        TestCourse course = course();
        RestClient student = MEMBERS.get(Visitor.STUDENT).rest();
        String submission = student.graded(course.submissionsRoute(), TestCourse.WRONG_ON_LINE_2)
                .at("/id");
        assertThat(MEMBERS.get(Visitor.ASSISTANT).rest().whenGraded(submission).body())
                .contains(HIDDEN_MESSAGE);
        String variantSecret = TestService.bean(JdbcClient.class)
                .sql("select variant_secret from course where slug = ?")
                .param(course.slug())
                .query(String.class)
                .single();
        for (Policy policy : List.of(
                Policies.with(),
                Policies.with(
                        "examMinutes", 60, "accessCode", ACCESS_CODE, "feedbackRelease", Policy.Release.BY_HAND))) {
            course.follow(policy);
            for (Route route : routes()) {
                assertThat(call(route, course, Visitor.STUDENT, submission).body())
                        .as(route.toString())
                        .doesNotContain(HIDDEN_MESSAGE, "f: Neg", IN_A_SAMPLE, ACCESS_CODE, variantSecret);
            }
        }
    }

    private static TestCourse course() {
        TestCourse course = new TestCourse(EXERCISE);
        course.enrol(MEMBERS.get(Visitor.STUDENT), Role.STUDENT);
        course.enrol(MEMBERS.get(Visitor.ASSISTANT), Role.ASSISTANT);
        course.enrol(MEMBERS.get(Visitor.INSTRUCTOR), Role.INSTRUCTOR);
        return course;
    }

    /** Every other variable of the path gets the id. */
    private static Reply call(Route route, TestCourse course, Visitor visitor, String id) {
        String path = route.pattern()
                .replace("{course}", course.slug())
                .replace("{assignment}", "homework")
                .replace("{exercise}", EXERCISE.id())
                .replaceAll("\\{[^/]*}", id);
        if (!path.startsWith("/api/")) {
            FormClient browser = BROWSERS.get(visitor);
            return switch (route.method()) {
                case "GET" -> browser.get(path);
                case "PUT" -> browser.put(path);
                default -> browser.post(path, Map.of());
            };
        }
        RestClient rest = visitor == Visitor.SIGNED_OUT
                ? new RestClient(TestService.url(), "none")
                : MEMBERS.get(visitor).rest();
        return route.method().equals("GET") ? rest.get(path) : rest.send(route.method(), path, Map.of());
    }

    private static boolean isTurnedAway(Reply reply, Route route) {
        boolean sentToSignIn = reply.response().previousResponse().isPresent()
                && reply.response().uri().getPath().equals("/login");
        return (sentToSignIn && route.audience() != Audience.ANYONE)
                || reply.status() == 401
                || (reply.status() == 403 && reply.body().matches("(?s).*Only (the course|an administrator).*"))
                || (reply.status() == 404 && reply.body().contains("The course "));
    }
}
