package grader.submission;

import grader.catalog.Catalog;
import grader.catalog.ExerciseVersion;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.grading.Task;
import grader.lang.source.Tongue;
import grader.schedule.Terms;
import grader.web.Audience;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(
        path = "/api/v1/courses/{course}/assignments/{assignment}/exercises",
        produces = MediaType.APPLICATION_JSON_VALUE)
@OpenTo(Audience.MEMBERS)
@Tag(name = "Exercises")
class ExerciseApi {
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

            @Schema(description = "The text to start from.") String starter,

            @Schema(description = "How many times the caller has asked for another variant.")
            int variant) {}

    private final Courses courses;
    private final Catalog catalog;
    private final Tasks tasks;

    ExerciseApi(Courses courses, Catalog catalog, Tasks tasks) {
        this.courses = courses;
        this.catalog = catalog;
        this.tasks = tasks;
    }

    @GetMapping
    @Operation(summary = "List an assignment's exercises, each in the caller's variant")
    Listing<ExerciseJson> listExercises(
            Enrolment enrolment, Terms terms, @ParameterObject Paging paging, Locale locale) {
        terms.requireReadable();
        return Listing.of(courses.questions(terms.assignment(), paging.request())
                .map(question -> readExercise(enrolment, question, locale)));
    }

    @GetMapping("/{exercise}")
    @Operation(summary = "Read an exercise in the caller's variant")
    ExerciseJson readExercise(Enrolment enrolment, AssignmentQuestion question, Locale locale) {
        Tongue tongue = Tongue.of(locale);
        ExerciseVersion version = question.version();
        Task task = tasks.current(enrolment.account(), question);
        return new ExerciseJson(
                version.exerciseId(),
                version.number(),
                version.title().in(tongue),
                question.points(),
                catalog.load(version).statement().in(tongue),
                task.program().orElse(null),
                task.instructions().in(tongue),
                task.starter(),
                tasks.variantOf(enrolment.account(), question.assigned()));
    }
}
