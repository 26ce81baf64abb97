package grader.answering;

import grader.draft.Drafts;
import grader.submission.AnswerBody;
import grader.submission.Intake;
import grader.web.Audience;
import grader.web.OpenTo;
import grader.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Locale;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What only the exercise page's script needs. */
@RestController
@OpenTo(Audience.SIGNED_IN)
@RequestMapping(path = "/editor", produces = MediaType.APPLICATION_JSON_VALUE)
class EditorRoutes {
    record SignIn(String username, String token) {}

    record FileText(String text) {}

    /** A page that outlived its sign-in learns here who has signed in since, and their CSRF token. */
    @GetMapping("/sign-in")
    SignIn signIn(Principal principal, CsrfToken csrf) {
        return new SignIn(principal.getName(), csrf.getToken());
    }

    /** A file's text, read as any other answer in a file is. */
    @PostMapping("/file")
    FileText decode(HttpServletRequest request) {
        String text = AnswerBody.read(request);
        if (Intake.isTooLong(text)) {
            throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, Drafts.TOO_LONG);
        }
        return new FileText(text);
    }

    @ExceptionHandler
    ProblemDetail refused(Refusal refusal, Locale locale) {
        return refusal.asProblem(locale);
    }
}
