package grader.gradebook;

import grader.account.Caller;
import grader.course.Assignment;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.web.Listing;
import grader.web.Paging;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/courses/{course}/assignments/{assignment}")
class AssignmentPages {
    private final Courses courses;
    private final Gradebook gradebook;

    AssignmentPages(Courses courses, Gradebook gradebook) {
        this.courses = courses;
        this.gradebook = gradebook;
    }

    @GetMapping
    ModelAndView showOwnScores(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String course,
            @PathVariable("assignment") String slug) {
        Enrolment enrolment = courses.enrolment(caller, course);
        Assignment assignment = courses.assignment(enrolment, slug);
        return new ModelAndView("assignment")
                .addObject("assignment", assignment)
                .addObject("staff", enrolment.role().isStaff())
                .addObject("row", gradebook.ownScores(enrolment, assignment));
    }

    @GetMapping("/scores")
    ModelAndView showClassScores(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String course,
            @PathVariable("assignment") String slug,
            Paging paging) {
        Enrolment enrolment = courses.enrolment(caller, course);
        Assignment assignment = courses.assignment(enrolment, slug);
        Gradebook.Sheet sheet = gradebook.classScores(enrolment, assignment, paging.request());
        return new ModelAndView("scores")
                .addObject("assignment", assignment)
                .addObject("questions", sheet.questions())
                .addObject("listing", Listing.of(sheet.rows()));
    }
}
