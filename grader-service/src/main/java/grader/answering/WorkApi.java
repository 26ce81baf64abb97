package grader.answering;

import grader.course.AssignmentQuestion;
import grader.course.Enrolment;
import grader.draft.Draft;
import grader.draft.Drafts;
import grader.draft.Edit;
import grader.draft.StaleDraft;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.schedule.Terms;
import grader.submission.AnswerBody;
import grader.submission.Tasks;
import grader.web.Audience;
import grader.web.OpenTo;
import grader.web.Refusal;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** Work on an exercise, short of submitting. The page's script calls the same routes under the page's own path. */
@RestController
@OpenTo(Audience.MEMBERS)
@RequestMapping(
        path = {"/api/v1" + ExercisePage.PATH, ExercisePage.PATH},
        produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Exercises")
class WorkApi {
    private static final Text NO_EDIT = new Text(
            "The body must be a JSON object with a string `text`, and whole numbers `revision` and `variant`.",
            "Le corps doit être un objet JSON avec une chaîne `text`, et des entiers `revision` et `variant`.");

    @Schema(name = "Draft")
    record DraftJson(
            String text,

            @Schema(description = "0 while there is no draft.")
            int revision,

            int variant,
            @Nullable Instant savedAt) {
        static DraftJson of(Draft draft) {
            return new DraftJson(draft.text(), draft.revision(), draft.variant(), draft.savedAt());
        }
    }

    @Schema(name = "Syntax")
    record SyntaxJson(boolean readable, List<ErrorJson> errors) {}

    @Schema(name = "SyntaxError")
    record ErrorJson(int line, int column, String message) {}

    @Schema(name = "Variant")
    record VariantJson(int variant) {}

    @Schema(name = "Solution")
    record SolutionJson(String text) {}

    private final Drafts drafts;
    private final Practice practice;
    private final Tasks tasks;

    WorkApi(Drafts drafts, Practice practice, Tasks tasks) {
        this.drafts = drafts;
        this.practice = practice;
        this.tasks = tasks;
    }

    @GetMapping("/draft")
    @Operation(summary = "Read the caller's draft")
    DraftJson readDraft(Enrolment enrolment, AssignmentQuestion question) {
        return drafts.find(enrolment.account(), question.assigned())
                .map(DraftJson::of)
                .orElseGet(() -> new DraftJson("", 0, tasks.variantOf(enrolment.account(), question.assigned()), null));
    }

    @PutMapping("/draft")
    @Operation(
            summary = "Save the caller's draft, naming the revision that it was made from",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                                            schema = @Schema(implementation = Edit.class))))
    @ApiResponse(responseCode = "200", description = "Saved.")
    @ApiResponse(
            responseCode = "409",
            description = "The variant is old, or the revision is: `saved` is then the draft.",
            content = @Content(mediaType = MediaType.APPLICATION_PROBLEM_JSON_VALUE))
    DraftJson saveDraft(Enrolment enrolment, AssignmentQuestion question, HttpServletRequest request) {
        Edit edit = editIn(AnswerBody.json(request));
        return drafts.save(enrolment, question, edit)
                .map(DraftJson::of)
                .orElseGet(() -> new DraftJson("", 0, edit.variant(), null));
    }

    @PostMapping("/syntax")
    @Operation(
            summary = "Find where a text cannot be read, at no cost; the body is as for an answer",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.TEXT_PLAIN_VALUE,
                                            schema = @Schema(implementation = String.class))))
    SyntaxJson checkSyntax(
            Enrolment enrolment, AssignmentQuestion question, HttpServletRequest request, Locale locale) {
        List<ErrorJson> errors = practice.proofread(enrolment.account(), question, AnswerBody.read(request)).stream()
                .map(at -> new ErrorJson(at.line(), at.column(), at.message().in(Tongue.of(locale))))
                .toList();
        return new SyntaxJson(errors.isEmpty(), errors);
    }

    @PostMapping("/variant")
    @Operation(summary = "Draw another variant of an exercise that is for practice")
    VariantJson drawVariant(Enrolment enrolment, AssignmentQuestion question, Terms terms) {
        return new VariantJson(practice.drawAnother(enrolment.account(), question, terms));
    }

    @GetMapping("/solution")
    @Operation(summary = "Read an answer to the caller's variant that earns full marks, once solutions are released")
    SolutionJson readSolution(Enrolment enrolment, AssignmentQuestion question, Terms terms) {
        return practice.solution(enrolment.account(), question, terms)
                .map(SolutionJson::new)
                .orElseThrow(() -> Refusal.notFound(new Text("This solution", "Ce corrigé")));
    }

    @ExceptionHandler
    ProblemDetail conflict(StaleDraft stale, Locale locale) {
        ProblemDetail problem =
                ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, StaleDraft.REASON.in(Tongue.of(locale)));
        problem.setProperty("saved", DraftJson.of(stale.saved()));
        return problem;
    }

    /** Outside /api a refusal would be a page, which the script cannot read. */
    @ExceptionHandler
    ProblemDetail refused(Refusal refusal, Locale locale) {
        return refusal.asProblem(locale);
    }

    private static Edit editIn(JsonNode json) {
        JsonNode variant = json.path("variant");
        if (!json.path("text").isString()
                || !json.path("revision").isInt()
                || !(variant.isInt() || variant.isMissingNode())) {
            throw new Refusal(HttpStatus.BAD_REQUEST, NO_EDIT);
        }
        return new Edit(json.path("text").stringValue(), json.path("revision").intValue(), variant.asInt(0));
    }
}
