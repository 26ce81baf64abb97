package grader.gradebook;

import grader.course.Enrolment;
import grader.schedule.Terms;
import grader.web.Audience;
import grader.web.OpenTo;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** An assignment's exercises, with the reader's own scores. */
@Controller
class AssignmentPage {
    private final Gradebook gradebook;

    AssignmentPage(Gradebook gradebook) {
        this.gradebook = gradebook;
    }

    @GetMapping("/courses/{course}/assignments/{assignment}")
    @OpenTo(Audience.MEMBERS)
    ModelAndView show(Enrolment enrolment, Terms terms) {
        return new ModelAndView("assignment")
                .addObject("assignment", terms.assignment())
                .addObject("enrolment", enrolment)
                .addObject("terms", terms)
                .addObject("row", gradebook.ownScores(enrolment, terms));
    }
}
