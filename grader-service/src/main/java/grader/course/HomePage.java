package grader.course;

import grader.account.Caller;
import grader.web.Audience;
import grader.web.OpenTo;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
@OpenTo(Audience.SIGNED_IN)
class HomePage {
    record CourseCard(Enrolment enrolment, List<Assignment> assignments) {}

    private final EnrolmentRepository enrolments;
    private final AssignmentRepository assignments;

    HomePage(EnrolmentRepository enrolments, AssignmentRepository assignments) {
        this.enrolments = enrolments;
        this.assignments = assignments;
    }

    @GetMapping("/")
    String show(@AuthenticationPrincipal Caller caller, Model model) {
        Page<Enrolment> enrolled = enrolments.findByAccountIdOrderByCourseSlug(caller.accountId(), Pageable.unpaged());
        model.addAttribute("cards", enrolled.map(this::card).getContent());
        return "home";
    }

    private CourseCard card(Enrolment enrolment) {
        Page<Assignment> all = assignments.findByCourseOrderById(enrolment.course(), Pageable.unpaged());
        return new CourseCard(enrolment, all.getContent());
    }
}
