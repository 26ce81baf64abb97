package grader.marking;

import grader.account.Caller;
import grader.submission.Attempts;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.SIGNED_IN)
@RequestMapping(path = "/api/v1/submissions/{id}/second-looks", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Marking")
class SecondLookApi {
    @Schema(name = "SecondLookRequest")
    record RequestJson(
            @Schema(maxLength = SecondLooks.LONGEST_REASON) @Nullable
            String reason) {}

    private final Attempts attempts;
    private final SecondLooks looks;

    SecondLookApi(Attempts attempts, SecondLooks looks) {
        this.attempts = attempts;
        this.looks = looks;
    }

    @GetMapping
    @Operation(
            summary =
                    "List the requests for a second look at an answer, oldest first, as its author or its course's staff")
    Listing<SecondLookView> listSecondLooks(
            @AuthenticationPrincipal Caller caller, @PathVariable String id, @ParameterObject Paging paging) {
        return Listings.of(looks.about(attempts.read(caller, id)), paging);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Ask for a second look at one of the caller's answers")
    SecondLookView askForSecondLook(
            @AuthenticationPrincipal Caller caller, @PathVariable String id, @RequestBody RequestJson body) {
        FormFields fields = FormFields.of("reason", body.reason());
        Optional<SecondLookView> asked = looks.ask(caller, attempts.read(caller, id), fields);
        fields.requireValid();
        return asked.orElseThrow();
    }
}
