package grader.course;

import grader.account.Caller;
import grader.catalog.Catalog;
import grader.catalog.ExerciseVersion;
import grader.grading.Exercise;
import grader.grading.Task;
import grader.lang.source.Tongue;
import grader.web.Listing;
import grader.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1/courses", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Courses")
class CourseApi {
    @Schema(name = "Course")
    record CourseJson(String id, String title, Role role) {}

    @Schema(name = "Assignment")
    record AssignmentJson(String id, String title) {}

    @Schema(name = "Exercise")
    record ExerciseJson(
            String id,
            int version,
            String title,
            BigDecimal points,
            @Schema(description = "Markdown.") String statement,

            @Schema(description = "The caller's own variant; absent if there is no program.") @Nullable
            String program,

            @Schema(description = "How to write this kind of answer, in Markdown.")
            String instructions,

            @Schema(description = "The text to start from.") String starter) {}

    private final Courses courses;
    private final EnrolmentRepository enrolments;
    private final AssignmentRepository assignments;
    private final Catalog catalog;

    CourseApi(Courses courses, EnrolmentRepository enrolments, AssignmentRepository assignments, Catalog catalog) {
        this.courses = courses;
        this.enrolments = enrolments;
        this.assignments = assignments;
        this.catalog = catalog;
    }

    @GetMapping
    @Operation(summary = "List the caller's courses")
    Listing<CourseJson> listCourses(@AuthenticationPrincipal Caller caller, @ParameterObject Paging paging) {
        return Listing.of(enrolments
                .findByAccountIdOrderByCourseSlug(caller.accountId(), paging.request())
                .map(each -> new CourseJson(each.course().slug(), each.course().title(), each.role())));
    }

    @GetMapping("/{course}/assignments")
    @Operation(summary = "List a course's assignments")
    Listing<AssignmentJson> listAssignments(
            @AuthenticationPrincipal Caller caller, @PathVariable String course, @ParameterObject Paging paging) {
        return Listing.of(assignments
                .findByCourseOrderById(courses.enrolment(caller, course).course(), paging.request())
                .map(each -> new AssignmentJson(each.slug(), each.title())));
    }

    @GetMapping("/{course}/assignments/{assignment}/exercises")
    @Operation(summary = "List an assignment's exercises, each in the caller's variant")
    Listing<ExerciseJson> listExercises(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String course,
            @PathVariable String assignment,
            @ParameterObject Paging paging,
            Locale locale) {
        Enrolment enrolment = courses.enrolment(caller, course);
        return Listing.of(courses.questions(courses.assignment(enrolment, assignment), paging.request())
                .map(question -> describe(question.version(), enrolment, Tongue.of(locale))));
    }

    @GetMapping("/{course}/assignments/{assignment}/exercises/{exercise}")
    @Operation(summary = "Read an exercise in the caller's variant")
    ExerciseJson readExercise(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String course,
            @PathVariable String assignment,
            @PathVariable String exercise,
            Locale locale) {
        Enrolment enrolment = courses.enrolment(caller, course);
        return describe(courses.question(enrolment, assignment, exercise).version(), enrolment, Tongue.of(locale));
    }

    private ExerciseJson describe(ExerciseVersion version, Enrolment enrolment, Tongue tongue) {
        Exercise exercise = catalog.load(version);
        Task task = enrolment.course().taskFor(enrolment.account(), exercise);
        return new ExerciseJson(
                version.exerciseId(),
                version.number(),
                version.title().in(tongue),
                version.points(),
                exercise.statement().in(tongue),
                task.program().orElse(null),
                task.instructions().in(tongue),
                task.starter());
    }
}
