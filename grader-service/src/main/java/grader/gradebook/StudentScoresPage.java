package grader.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import grader.course.Assignment;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.OpenTo;
import grader.web.Transfers;
import java.net.URLEncoder;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** One student's scores on an assignment, where an instructor can override them. */
@Controller
@RequestMapping("/courses/{course}/assignments/{assignment}")
class StudentScoresPage {
    private final Courses courses;
    private final Gradebook gradebook;
    private final Overrides overrides;

    StudentScoresPage(Courses courses, Gradebook gradebook, Overrides overrides) {
        this.courses = courses;
        this.gradebook = gradebook;
        this.overrides = overrides;
    }

    @GetMapping("/student-scores")
    @OpenTo(Audience.STAFF)
    ModelAndView show(Enrolment enrolment, Assignment assignment, @RequestParam String student) {
        return new ModelAndView("gradebook/student")
                .addObject("enrolment", enrolment)
                .addObject("assignment", assignment)
                .addObject("row", gradebook.scoresOf(courses.member(enrolment, student), assignment))
                .addObject("fields", FormFields.of());
    }

    @PostMapping("/student-scores")
    @OpenTo(Audience.INSTRUCTORS)
    ModelAndView override(
            Enrolment enrolment,
            Assignment assignment,
            @RequestParam String student,
            @RequestParam String exercise,
            @RequestParam Map<String, String> typed) {
        FormFields fields = new FormFields(typed);
        Enrolment member = courses.member(enrolment, student);
        overrides.change(enrolment, courses.question(assignment, exercise), member, fields);
        if (fields.isValid()) {
            return Transfers.seeOther(assignment.path() + "/student-scores?student="
                    + URLEncoder.encode(member.account().username(), UTF_8));
        }
        ModelAndView again = show(enrolment, assignment, student).addObject("fields", fields);
        again.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
        return again;
    }
}
