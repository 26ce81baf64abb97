package grader.authoring;

import grader.catalog.ExerciseVersion;
import grader.course.Enrolment;
import grader.grading.ResultJson;
import grader.grading.Task;
import grader.lang.source.Tongue;
import grader.web.Audience;
import grader.web.JsonRequest;
import grader.web.OpenTo;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@RestController
@RequestMapping(
        path = "/api/v1/courses/{course}/exercises/{exercise}/preview",
        produces = MediaType.APPLICATION_JSON_VALUE)
@OpenTo(Audience.STAFF)
@Tag(name = "Authoring")
class PreviewApi {
    @Schema(name = "PreviewCriterion")
    record CriterionJson(String text, BigDecimal points) {}

    @Schema(name = "ExercisePreview")
    record PreviewJson(
            String statement,
            @Nullable String program,
            String instructions,
            String starter,

            @Schema(description = "An answer that earns full marks, for a kind that computes one.") @Nullable
            String key,

            List<CriterionJson> rubric) {}

    @Schema(name = "Trial")
    record TrialJson(String answer) {}

    private final Library library;
    private final Previews previews;

    PreviewApi(Library library, Previews previews) {
        this.library = library;
        this.previews = previews;
    }

    @GetMapping
    @Operation(summary = "Read an exercise in a student's variant, with its key and its rubric")
    PreviewJson previewExercise(
            Enrolment staff,
            @PathVariable String exercise,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(defaultValue = "") String student,
            Locale locale) {
        Tongue tongue = Tongue.of(locale);
        ExerciseVersion shown = library.version(staff, exercise, version);
        Task task = previews.task(staff, shown, student);
        return new PreviewJson(
                previews.exercise(shown).statement().in(tongue),
                task.program().orElse(null),
                task.instructions().in(tongue),
                task.starter(),
                task.modelAnswer().orElse(null),
                task.rubric().stream()
                        .map(line -> new CriterionJson(line.text().in(tongue), line.points()))
                        .toList());
    }

    @PostMapping
    @Operation(
            summary = "Grade an answer to a student's variant, and store nothing",
            requestBody = @RequestBody(content = @Content(schema = @Schema(implementation = TrialJson.class))))
    JsonNode tryAnswer(
            Enrolment staff,
            @PathVariable String exercise,
            @RequestParam(required = false) @Nullable Integer version,
            @RequestParam(defaultValue = "") String student,
            HttpServletRequest request,
            Locale locale) {
        Task task = previews.task(staff, library.version(staff, exercise, version), student);
        String answer = JsonRequest.typed(JsonRequest.read(request, 1, List.of("answer")), "answer");
        return JsonMapper.shared()
                .reader()
                .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .readTree(ResultJson.write(previews.grade(task, answer), Tongue.of(locale)));
    }
}
