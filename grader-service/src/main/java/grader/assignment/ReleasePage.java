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
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Says what a release by hand would show, and to whom, before it is made. */
@Controller
@OpenTo(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments/{assignment}/release")
class ReleasePage {
    private final Releases releases;

    ReleasePage(Releases releases) {
        this.releases = releases;
    }

    @GetMapping
    ModelAndView show(Enrolment instructor, Assignment assignment) {
        return new ModelAndView("assignment/release")
                .addObject("enrolment", instructor)
                .addObject("assignment", assignment)
                .addObject("answering", releases.stillAnswering(instructor, assignment));
    }

    @PostMapping
    ModelAndView set(Enrolment instructor, Assignment assignment, @RequestParam boolean released) {
        releases.set(instructor, assignment, released);
        return Transfers.seeOther(assignment.path() + "/release");
    }
}
