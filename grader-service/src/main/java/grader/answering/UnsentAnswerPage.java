package grader.answering;

import grader.web.Audience;
import grader.web.OpenTo;
import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.ServletRequestBindingException;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

/**
 * Where an answer form goes when its sign-in or CSRF token has expired. The answer stays in the page's own form,
 * through a new sign-in if need be, until the student sends it again.
 */
@Controller
@OpenTo(Audience.ANYONE)
class UnsentAnswerPage {
    /** Anyone can post to this page, so it offers to send an answer to an exercise here and nowhere else. */
    private static final Pattern EXERCISE_PATH =
            Pattern.compile("/courses/[\\w-]+/assignments/\\w[\\w.-]*/exercises/[\\w.%~-]+");

    @PostMapping("/unsent")
    ModelAndView show(
            HttpServletRequest request,
            @RequestParam String target,
            @RequestParam(required = false) @Nullable String username)
            throws ServletRequestBindingException {
        if (!EXERCISE_PATH.matcher(target).matches()) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST);
        }
        // Nothing was submitted, whichever step this is, and the status should not say otherwise.
        return new ModelAndView("unsent", HttpStatus.FORBIDDEN)
                .addObject("form", AnswerForm.in(request))
                .addObject("target", target)
                .addObject("triedUsername", username);
    }
}
