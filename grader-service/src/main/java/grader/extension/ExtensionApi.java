package grader.extension;

import grader.account.Account;
import grader.course.Assignment;
import grader.course.Enrolment;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import grader.web.Refusal;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.INSTRUCTORS)
@RequestMapping(
        path = "/api/v1/courses/{course}/assignments/{assignment}/extensions",
        produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Extensions")
class ExtensionApi {
    @Schema(name = "ExtensionRequest", description = "A time with no offset is in the course's zone.")
    record GrantJson(
            @Nullable String dueAt,
            @Nullable String closesAt,

            @Schema(description = "In all, not on top of those granted before.") @Nullable
            Integer extraMinutes,

            @Nullable Integer extraAttempts) {}

    @Schema(name = "Extension")
    record ExtensionJson(
            String student,
            @Nullable Instant dueAt,
            @Nullable Instant closesAt,
            int extraMinutes,
            int extraAttempts) {
        static ExtensionJson of(Account student, Grant grant) {
            return new ExtensionJson(
                    student.username(), grant.dueAt(), grant.closesAt(), grant.extraMinutes(), grant.extraAttempts());
        }
    }

    private final Extensions extensions;

    ExtensionApi(Extensions extensions) {
        this.extensions = extensions;
    }

    @GetMapping
    @OpenTo(Audience.STAFF)
    @Operation(summary = "List an assignment's extensions, as the course's staff")
    Listing<ExtensionJson> listExtensions(Enrolment enrolment, Assignment assignment, @ParameterObject Paging paging) {
        return Listing.of(extensions
                .list(enrolment, assignment, paging.request())
                .map(holder -> ExtensionJson.of(holder.student(), holder.grant())));
    }

    @PutMapping("/{student}")
    @Operation(summary = "Grant a student an extension, in place of any that they have")
    ExtensionJson grantExtension(
            Enrolment enrolment, Assignment assignment, @PathVariable String student, @RequestBody GrantJson body) {
        Account account = extensions.of(enrolment, assignment, student).student();
        FormFields fields = FormFields.of(
                Grant.DUE, body.dueAt(),
                Grant.CLOSES, body.closesAt(),
                Grant.MINUTES, body.extraMinutes(),
                Grant.ATTEMPTS, body.extraAttempts());
        Grant grant = Grant.read(fields, assignment);
        fields.requireValid();
        if (grant.equals(Grant.NOTHING)) {
            throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, Extensions.EMPTY);
        }
        extensions.set(enrolment, assignment, account, grant);
        return ExtensionJson.of(account, grant);
    }

    @DeleteMapping("/{student}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Withdraw a student's extension")
    void withdrawExtension(Enrolment enrolment, Assignment assignment, @PathVariable String student) {
        extensions.set(
                enrolment,
                assignment,
                extensions.of(enrolment, assignment, student).student(),
                Grant.NOTHING);
    }
}
