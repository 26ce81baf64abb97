package grader.marking;

import grader.account.Caller;
import grader.submission.Attempt;
import grader.submission.Attempts;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.OpenTo;
import grader.web.Refusal;
import grader.web.Transfers;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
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
@RequestMapping("/submissions/{id}/second-looks")
class SecondLookPage {
    private final Attempts attempts;
    private final SecondLooks looks;

    SecondLookPage(Attempts attempts, SecondLooks looks) {
        this.attempts = attempts;
        this.looks = looks;
    }

    @GetMapping
    ModelAndView show(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
        return page(caller, attempts.read(caller, id), FormFields.of(), HttpStatus.OK);
    }

    @PostMapping
    ModelAndView ask(
            @AuthenticationPrincipal Caller caller, @PathVariable String id, @RequestParam Map<String, String> typed) {
        Attempt attempt = attempts.read(caller, id);
        FormFields fields = new FormFields(typed);
        try {
            return looks.ask(caller, attempt, fields).isPresent()
                    ? Transfers.seeOther("/submissions/" + attempt.submission().id() + "#second-looks")
                    : page(caller, attempt, fields, HttpStatus.UNPROCESSABLE_CONTENT);
        } catch (Refusal refusal) {
            return page(caller, attempt, fields, refusal.getStatusCode());
        }
    }

    private ModelAndView page(Caller caller, Attempt attempt, FormFields fields, HttpStatusCode status) {
        return new ModelAndView("marking/ask", status)
                .addObject("attempt", attempt)
                .addObject("looks", looks.about(attempt))
                .addObject(
                        "obstacle",
                        looks.obstacle(caller, attempt)
                                .map(Refusal::explanation)
                                .orElse(null))
                .addObject("fields", fields)
                .addObject("longest", SecondLooks.LONGEST_REASON)
                .addObject("most", SecondLooks.MOST_PER_EXERCISE);
    }
}
