package grader.signin;

import grader.account.Account;
import grader.account.Caller;
import grader.account.Credentials;
import grader.account.Identity;
import grader.account.Tokens;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.OpenTo;
import grader.web.Transfers;
import jakarta.servlet.http.HttpServletRequest;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.UUID;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@OpenTo(Audience.SIGNED_IN)
@RequestMapping("/account")
class AccountPage {
    private final OwnAccount own;
    private final Tokens tokens;
    private final Credentials credentials;

    AccountPage(OwnAccount own, Tokens tokens, Credentials credentials) {
        this.own = own;
        this.tokens = tokens;
        this.credentials = credentials;
    }

    @GetMapping
    ModelAndView show(@AuthenticationPrincipal Caller caller) {
        return page(caller, FormFields.of());
    }

    @PostMapping("/password")
    ModelAndView changePassword(
            @AuthenticationPrincipal Caller caller,
            @RequestParam Map<String, String> typed,
            HttpServletRequest request) {
        FormFields fields = new FormFields(typed);
        own.changePassword(
                caller, fields, Origin.of(request), request.getSession().getId());
        if (!fields.isValid()) {
            return page(caller, fields);
        }
        // A stolen copy of this session's own cookie must end too.
        request.changeSessionId();
        return Transfers.seeOther("/account?changed");
    }

    @PostMapping("/tokens")
    ModelAndView createToken(@AuthenticationPrincipal Caller caller, @RequestParam Map<String, String> typed) {
        FormFields fields = new FormFields(typed);
        return own.createToken(caller, fields)
                .map(created -> page(caller, FormFields.of()).addObject("secret", created.secret()))
                .orElseGet(() -> page(caller, fields));
    }

    @PostMapping("/tokens/{id}/revoke")
    ModelAndView revokeToken(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
        tokens.revoke(own.of(caller), id);
        return Transfers.seeOther("/account?revoked");
    }

    @PostMapping("/identity")
    ModelAndView linkIdentity(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(defaultValue = "false") boolean link,
            HttpServletRequest request) {
        Identity identity = PendingIdentity.take(request);
        if (link) {
            credentials.link(own.of(caller), identity);
        }
        return Transfers.seeOther("/account");
    }

    private ModelAndView page(Caller caller, FormFields fields) {
        Account account = own.of(caller);
        return new ModelAndView("people/account", fields.isValid() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT)
                .addObject("account", account)
                .addObject("fields", fields)
                .addObject("identities", credentials.identities(account))
                .addObject("tokens", tokens.of(account, Pageable.unpaged()).getContent())
                .addObject("zone", ZoneId.ofOffset("UTC", ZoneOffset.UTC));
    }
}
