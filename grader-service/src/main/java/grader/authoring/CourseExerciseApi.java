package grader.authoring;

import grader.catalog.ExerciseVersion;
import grader.course.Assignment;
import grader.course.Enrolment;
import grader.exercise.ExerciseFiles;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.JsonRequest;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import grader.web.Transfers;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping(path = "/api/v1/courses/{course}/exercises", produces = MediaType.APPLICATION_JSON_VALUE)
@OpenTo(Audience.INSTRUCTORS)
@Tag(name = "Authoring")
class CourseExerciseApi {
    private static final int MOST_MEGABYTES = 8;
    private static final Text NO_FILES = new Text(
            "`files` must be an object that gives the text of each path.",
            "`files` doit être un objet qui donne le texte de chaque chemin.");

    @Schema(name = "ExerciseSummary")
    record SummaryJson(String id, int version, String title, BigDecimal points, boolean shared) {}

    @Schema(name = "ExerciseSource")
    record SourceJson(
            String id,
            int version,
            Map<String, String> files,
            @Schema(description = "Newest first.") List<SummaryJson> versions,

            @Schema(description = "The ids of those that hold it.")
            List<String> assignments) {}

    @Schema(name = "ExerciseEdit")
    record EditJson(
            @Schema(description = "The text of every file, by its path.")
            Map<String, String> files,

            @Schema(description = "Refuses the edit unless this version is current; 0 for a new exercise.") @Nullable
            Integer basedOn) {}

    private final Library library;
    private final Publisher publisher;

    CourseExerciseApi(Library library, Publisher publisher) {
        this.library = library;
        this.publisher = publisher;
    }

    @GetMapping
    @OpenTo(Audience.STAFF)
    @Operation(summary = "List the exercises that a course may use, its own first")
    Listing<SummaryJson> listCourseExercises(Enrolment staff, @ParameterObject Paging paging, Locale locale) {
        Pageable page = paging.request();
        List<ExerciseVersion> all = library.all(staff);
        List<SummaryJson> shown = all.stream()
                .skip(page.getOffset())
                .limit(page.getPageSize())
                .map(each -> summary(each, locale))
                .toList();
        return Listing.of(new PageImpl<>(shown, page, all.size()));
    }

    @GetMapping("/{exercise}")
    @OpenTo(Audience.STAFF)
    @Operation(summary = "Read an exercise's files, and list its versions")
    SourceJson readExerciseSource(
            Enrolment staff,
            @PathVariable String exercise,
            @RequestParam(required = false) @Nullable Integer version,
            Locale locale) {
        ExerciseVersion shown = library.version(staff, exercise, version);
        return new SourceJson(
                exercise,
                shown.number(),
                library.files(shown).files(),
                library.history(staff, exercise).stream()
                        .map(each -> summary(each, locale))
                        .toList(),
                library.holders(staff, exercise).stream().map(Assignment::slug).toList());
    }

    @PutMapping("/{exercise}")
    @Operation(
            summary = "Verify an exercise's files, and publish them",
            requestBody = @RequestBody(content = @Content(schema = @Schema(implementation = EditJson.class))))
    Publisher.Published publishExercise(Enrolment author, @PathVariable String exercise, HttpServletRequest request) {
        JsonNode body = JsonRequest.read(request, MOST_MEGABYTES, List.of("files", "basedOn"));
        FormFields fields = FormFields.of("basedOn", JsonRequest.typed(body, "basedOn"));
        Optional<Integer> basedOn = fields.integer("basedOn", 0, Integer.MAX_VALUE);
        fields.requireValid();
        try {
            return publisher.publish(author, new ExerciseFiles(exercise, texts(body.path("files"))), basedOn);
        } catch (Rejected rejected) {
            throw rejected.asRefusal();
        }
    }

    @PostMapping
    @Operation(
            summary = "Verify the exercise folders of a zip, and publish all of them or none",
            requestBody = @RequestBody(content = @Content(mediaType = "application/zip")))
    List<Publisher.Published> uploadExercises(Enrolment author, HttpServletRequest request) {
        byte[] archive = Transfers.body(request, ExerciseArchive.MOST_MEGABYTES);
        String id = Objects.requireNonNullElse(request.getParameter("id"), "");
        try {
            return publisher.publishAll(author, ExerciseArchive.read("exercise.zip", archive, id));
        } catch (Rejected rejected) {
            throw rejected.asRefusal();
        }
    }

    private static SortedMap<String, String> texts(JsonNode files) {
        if (!files.isObject() || !files.valueStream().allMatch(JsonNode::isString)) {
            throw JsonRequest.invalid(NO_FILES);
        }
        SortedMap<String, String> texts = new TreeMap<>();
        // A script may have read the file with its byte-order mark.
        files.forEachEntry((path, text) -> texts.put(path, text.asString().replaceFirst("^\uFEFF", "")));
        return texts;
    }

    private static SummaryJson summary(ExerciseVersion version, Locale locale) {
        return new SummaryJson(
                version.exerciseId(),
                version.number(),
                version.title().in(Tongue.of(locale)),
                version.points(),
                version.isShared());
    }
}
