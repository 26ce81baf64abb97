package grader.regrade;

import grader.course.Assignment;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.web.Audience;
import grader.web.OpenTo;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/courses/{course}/assignments/{assignment}/regrade")
@OpenTo(Audience.INSTRUCTORS)
class RegradePage {
    private final Courses courses;
    private final Regrader regrader;

    RegradePage(Courses courses, Regrader regrader) {
        this.courses = courses;
        this.regrader = regrader;
    }

    @GetMapping
    ModelAndView show(
            Enrolment enrolment, Assignment assignment, @RequestParam(required = false) @Nullable String only) {
        return page(enrolment, assignment, only == null ? "" : only)
                .addObject("regrade", only == null ? null : regrader.preview(enrolment, assignment, only));
    }

    @PostMapping
    ModelAndView apply(
            Enrolment enrolment, Assignment assignment, @RequestParam String only, @RequestParam String versions) {
        return page(enrolment, assignment, only)
                .addObject("regrade", regrader.apply(enrolment, assignment, only, Optional.of(versions)));
    }

    private ModelAndView page(Enrolment enrolment, Assignment assignment, String only) {
        return new ModelAndView("gradebook/regrade")
                .addObject("enrolment", enrolment)
                .addObject("assignment", assignment)
                .addObject(
                        "questions",
                        courses.questions(assignment, Pageable.unpaged()).getContent())
                .addObject("only", only);
    }
}
