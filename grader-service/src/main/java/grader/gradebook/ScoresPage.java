package grader.gradebook;

import grader.course.Assignment;
import grader.course.Enrolment;
import grader.web.Audience;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** The class's scores on an assignment. */
@Controller
class ScoresPage {
    private final Gradebook gradebook;

    ScoresPage(Gradebook gradebook) {
        this.gradebook = gradebook;
    }

    @GetMapping("/courses/{course}/assignments/{assignment}/scores")
    @OpenTo(Audience.STAFF)
    ModelAndView show(Enrolment enrolment, Assignment assignment, Paging paging) {
        Gradebook.Scores sheet = gradebook.classScores(enrolment, assignment, paging.request());
        return new ModelAndView("scores")
                .addObject("assignment", assignment)
                .addObject("enrolment", enrolment)
                .addObject("questions", sheet.questions())
                .addObject("listing", Listing.of(sheet.rows()));
    }
}
