package grader.submission;

import grader.account.Caller;
import grader.catalog.Catalog;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.grading.Exercise;
import grader.web.Listing;
import grader.web.Paging;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class SubmissionPages {
    private static final Logger LOG = LoggerFactory.getLogger(SubmissionPages.class);

    private final Courses courses;
    private final Catalog catalog;
    private final Attempts attempts;

    SubmissionPages(Courses courses, Catalog catalog, Attempts attempts) {
        this.courses = courses;
        this.catalog = catalog;
        this.attempts = attempts;
    }

    @GetMapping("/submissions")
    String listOwn(@AuthenticationPrincipal Caller caller, Paging paging, Model model) {
        model.addAttribute("listing", Listing.of(attempts.own(caller, paging.request())));
        return "submissions";
    }

    @GetMapping("/courses/{course}/assignments/{assignment}/exercises/{exercise}/submissions")
    String listAnswers(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String course,
            @PathVariable String assignment,
            @PathVariable String exercise,
            @RequestParam(required = false) @Nullable String student,
            Paging paging,
            Model model) {
        Enrolment enrolment = courses.enrolment(caller, course);
        AssignmentQuestion question = courses.question(enrolment, assignment, exercise);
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
        model.addAttribute("program", programOf(attempt.submission()).orElse(null));
        return "submission";
    }

    /** The answer must stay readable even when its exercise is what made the grader fail. */
    private Optional<String> programOf(Submission submission) {
        try {
            Exercise exercise = catalog.load(submission.exerciseVersion());
            return submission.course().taskFor(submission.author(), exercise).program();
        } catch (RuntimeException fault) {
            LOG.warn("Cannot show the program of submission {}", submission.id(), fault);
            return Optional.empty();
        }
    }
}
