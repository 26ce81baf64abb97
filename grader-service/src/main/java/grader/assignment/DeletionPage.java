package grader.assignment;

import grader.course.Assignment;
import grader.course.Enrolment;
import grader.web.Audience;
import grader.web.OpenTo;
import grader.web.Transfers;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** Asks before an assignment is deleted. */
@Controller
@OpenTo(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments/{assignment}/delete")
class DeletionPage {
    private final Assignments assignments;

    DeletionPage(Assignments assignments) {
        this.assignments = assignments;
    }

    @GetMapping
    ModelAndView ask(Assignment assignment) {
        return new ModelAndView("assignment/delete")
                .addObject("assignment", assignment)
                .addObject("obstacle", assignments.whyNotDeletable(assignment).orElse(null));
    }

    @PostMapping
    ModelAndView delete(Enrolment instructor, Assignment assignment) {
        assignments.delete(instructor, assignment);
        return Transfers.seeOther(instructor.course().path());
    }
}
