package grader.submission;

import grader.account.Caller;
import grader.course.AssignmentQuestion;
import grader.course.Enrolment;
import grader.web.Audience;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@OpenTo(Audience.SIGNED_IN)
class SubmissionPages {
    private final Tasks tasks;
    private final Attempts attempts;

    SubmissionPages(Tasks tasks, Attempts attempts) {
        this.tasks = tasks;
        this.attempts = attempts;
    }

    @GetMapping("/submissions")
    String listOwn(@AuthenticationPrincipal Caller caller, Paging paging, Model model) {
        model.addAttribute("listing", Listing.of(attempts.own(caller, paging.request())));
        return "submissions";
    }

    @GetMapping("/courses/{course}/assignments/{assignment}/exercises/{exercise}/submissions")
    @OpenTo(Audience.MEMBERS)
    String listAnswers(
            Enrolment enrolment,
            AssignmentQuestion question,
            @RequestParam(required = false) @Nullable String student,
            Paging paging,
            Model model) {
        model.addAttribute("listing", Listing.of(attempts.at(question, enrolment, student, paging.request())));
        model.addAttribute("question", question);
        model.addAttribute("student", student);
        return "submissions";
    }

    @GetMapping("/submissions/{id}")
    String show(@AuthenticationPrincipal Caller caller, @PathVariable String id, Model model) {
        Attempt attempt = attempts.read(caller, id);
        model.addAttribute("attempt", attempt);
        model.addAttribute("own", attempt.submission().isBy(caller));
        model.addAttribute("program", tasks.programOf(attempt.submission()).orElse(null));
        return "submission";
    }
}
