package grader.signin;

import grader.account.Account;
import grader.account.ApiToken;
import grader.account.Caller;
import grader.account.Tokens;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.SIGNED_IN)
@RequestMapping(path = "/api/v1/account", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Account")
class AccountApi {
    @Schema(name = "Account")
    record AccountJson(String username, String name, String email, boolean administrator) {}

    record PasswordChange(
            @Nullable String current, @Nullable String password) {}

    record NewToken(@Nullable String name) {}

    @Schema(name = "Token")
    record TokenJson(
            UUID id,
            String name,
            Instant createdAt,

            @Schema(description = "Given once, when it is made.") @Nullable
            String token) {
        static TokenJson of(ApiToken token, @Nullable String secret) {
            return new TokenJson(token.id(), token.name(), token.createdAt(), secret);
        }
    }

    private final OwnAccount own;
    private final Tokens tokens;

    AccountApi(OwnAccount own, Tokens tokens) {
        this.own = own;
        this.tokens = tokens;
    }

    @GetMapping
    @Operation(summary = "Read the caller's account")
    AccountJson readAccount(@AuthenticationPrincipal Caller caller) {
        Account account = own.of(caller);
        return new AccountJson(account.username(), account.name(), account.email(), account.isAdministrator());
    }

    @PutMapping("/password")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Change the caller's password, which ends their sessions")
    void changePassword(
            @AuthenticationPrincipal Caller caller, @RequestBody PasswordChange change, HttpServletRequest request) {
        FormFields fields =
                FormFields.of("current", change.current(), "password", change.password(), "again", change.password());
        own.changePassword(caller, fields, Origin.of(request), "");
        fields.requireValid();
    }

    @GetMapping("/tokens")
    @Operation(summary = "List the caller's tokens")
    Listing<TokenJson> listTokens(@AuthenticationPrincipal Caller caller, @ParameterObject Paging paging) {
        return Listing.of(tokens.of(own.of(caller), paging.request()).map(token -> TokenJson.of(token, null)));
    }

    @PostMapping("/tokens")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Make a token")
    TokenJson createToken(@AuthenticationPrincipal Caller caller, @RequestBody NewToken wanted) {
        FormFields fields = FormFields.of("name", wanted.name());
        Optional<Tokens.Created> created = own.createToken(caller, fields);
        fields.requireValid();
        return created.map(made -> TokenJson.of(made.token(), made.secret())).orElseThrow();
    }

    @DeleteMapping("/tokens/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke a token")
    void revokeToken(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
        tokens.revoke(own.of(caller), id);
    }
}
