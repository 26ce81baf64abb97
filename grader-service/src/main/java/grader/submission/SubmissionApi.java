package grader.submission;

import grader.account.Caller;
import grader.course.AssignmentQuestion;
import grader.course.Enrolment;
import grader.grading.Answers;
import grader.lang.source.Text;
import grader.lang.source.Tongue;
import grader.web.Audience;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import grader.web.Refusal;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.domain.Page;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.SIGNED_IN)
@RequestMapping(path = "/api/v1", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Submissions")
class SubmissionApi {
    private static final String OF_EXERCISE =
            "/courses/{course}/assignments/{assignment}/exercises/{exercise}/submissions";
    private static final int MAX_KEY_LENGTH = 255;
    private static final Text BAD_KEY = new Text(
                    "An Idempotency-Key has from 1 to {0} characters.",
                    "Une Idempotency-Key compte de 1 à {0} caractères.")
            .with(MAX_KEY_LENGTH);

    @Schema(name = "Answer")
    record AnswerSchema(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED, maxLength = Answers.MAX_CHARACTERS)
            String answer) {}

    private final Intake intake;
    private final Attempts attempts;
    private final Tasks tasks;

    SubmissionApi(Intake intake, Attempts attempts, Tasks tasks) {
        this.intake = intake;
        this.attempts = attempts;
        this.tasks = tasks;
    }

    @PostMapping(OF_EXERCISE)
    @OpenTo(Audience.MEMBERS)
    @Operation(
            summary = "Submit an answer",
            requestBody =
                    @RequestBody(
                            required = true,
                            content = {
                                @Content(
                                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                                        schema = @Schema(implementation = AnswerSchema.class)),
                                @Content(
                                        mediaType = MediaType.TEXT_PLAIN_VALUE,
                                        schema = @Schema(implementation = String.class))
                            }))
    @ApiResponse(responseCode = "201", description = "Stored and graded.")
    @ApiResponse(responseCode = "202", description = "Stored. There is no result yet: read it from Location.")
    ResponseEntity<SubmissionJson.Receipt> submit(
            Enrolment enrolment,
            AssignmentQuestion question,
            @RequestHeader(name = "Idempotency-Key", required = false) @Nullable String key,
            HttpServletRequest request,
            Locale locale) {
        if (key != null && (key.isBlank() || key.length() > MAX_KEY_LENGTH)) {
            throw new Refusal(HttpStatus.BAD_REQUEST, BAD_KEY);
        }
        Attempt attempt = intake.submit(enrolment, question, AnswerBody.read(request), key);
        return ResponseEntity.status(attempt.result() == null ? HttpStatus.ACCEPTED : HttpStatus.CREATED)
                .location(
                        URI.create("/api/v1/submissions/" + attempt.submission().id()))
                .body(SubmissionJson.of(attempt, Tongue.of(locale)).receipt());
    }

    @GetMapping(OF_EXERCISE)
    @OpenTo(Audience.MEMBERS)
    @Operation(summary = "List the caller's answers to an exercise, newest first; staff may name a student")
    Listing<SubmissionJson> listAnswers(
            Enrolment enrolment,
            AssignmentQuestion question,
            @RequestParam(required = false) @Nullable String student,
            @ParameterObject Paging paging,
            Locale locale) {
        return listing(attempts.at(question, enrolment, student, paging.request()), locale);
    }

    @GetMapping("/submissions")
    @Operation(summary = "List the caller's submissions, newest first")
    Listing<SubmissionJson> listSubmissions(
            @AuthenticationPrincipal Caller caller, @ParameterObject Paging paging, Locale locale) {
        return listing(attempts.own(caller, paging.request()), locale);
    }

    @GetMapping("/submissions/{id}")
    @Operation(summary = "Read a submission, as its author or its course's staff; it has no result until it is graded")
    SubmissionJson readSubmission(@AuthenticationPrincipal Caller caller, @PathVariable String id, Locale locale) {
        Attempt attempt = attempts.read(caller, id);
        return SubmissionJson.of(attempt, tasks.programOf(attempt.submission()).orElse(null), Tongue.of(locale));
    }

    private static Listing<SubmissionJson> listing(Page<Attempt> page, Locale locale) {
        return Listing.of(page.map(attempt -> SubmissionJson.of(attempt, Tongue.of(locale))));
    }
}
