package grader.gradebook;

import grader.course.Enrolment;
import grader.web.Audience;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class GradebookPage {
    private final CourseScores scores;

    GradebookPage(CourseScores scores) {
        this.scores = scores;
    }

    @GetMapping("/courses/{course}/gradebook")
    @OpenTo(Audience.STAFF)
    ModelAndView show(Enrolment enrolment, Paging paging) {
        CourseScores.Book book = scores.of(enrolment, paging.request());
        return new ModelAndView("gradebook/course")
                .addObject("enrolment", enrolment)
                .addObject("assignments", book.assignments())
                .addObject("listing", Listing.of(book.students()));
    }
}
