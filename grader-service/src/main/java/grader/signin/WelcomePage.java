package grader.signin;

import grader.account.Account;
import grader.invitation.Link;
import grader.invitation.Links;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.OpenTo;
import grader.web.Transfers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Where a link leads. Using it signs the person in, however many wrong passwords have been tried on the account. */
@Controller
@OpenTo(Audience.ANYONE)
@RequestMapping(Link.PREFIX + "{secret}")
class WelcomePage {
    private static final String OPENED = "openedLink";

    private final Links links;
    private final Arrivals arrivals;
    private final Guesses guesses;

    WelcomePage(Links links, Arrivals arrivals, Guesses guesses) {
        this.links = links;
        this.arrivals = arrivals;
        this.guesses = guesses;
    }

    /** The page to come back to from a provider. */
    static Optional<String> lastOpened(HttpServletRequest request) {
        return request.getSession().getAttribute(OPENED) instanceof String path ? Optional.of(path) : Optional.empty();
    }

    @GetMapping
    ModelAndView show(@PathVariable String secret, HttpServletRequest request) {
        Account account = links.open(secret);
        request.getSession().setAttribute(OPENED, Link.PREFIX + secret);
        return page(account, FormFields.of(), HttpStatus.OK);
    }

    @PostMapping
    ModelAndView enter(
            @PathVariable String secret,
            @RequestParam Map<String, String> typed,
            HttpServletRequest request,
            HttpServletResponse response) {
        FormFields fields = new FormFields(typed);
        Account account = links.open(secret);
        if (fields.ticked("provider")) {
            arrivals.byLink(secret, PendingIdentity.take(request));
        } else {
            String password = NewPassword.read(fields, account);
            if (!fields.isValid()) {
                return page(account, fields, HttpStatus.UNPROCESSABLE_CONTENT);
            }
            arrivals.byLink(secret, password);
        }
        Sessions.restartAs(account, request, response);
        guesses.trust(account.username(), request, response);
        return Transfers.seeOther("/");
    }

    private static ModelAndView page(Account account, FormFields fields, HttpStatus status) {
        return new ModelAndView("people/welcome", status)
                .addObject("account", account)
                .addObject("fields", fields);
    }
}
