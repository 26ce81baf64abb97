package grader.home;

import grader.account.Account;
import grader.account.Accounts;
import grader.account.Caller;
import grader.course.Assignment;
import grader.course.AssignmentRepository;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.schedule.Schedules;
import grader.schedule.Terms;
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
class HomePages {
    record CourseCard(Enrolment enrolment, List<Terms> assignments) {}

    private final Accounts accounts;
    private final Courses courses;
    private final AssignmentRepository assignments;
    private final Schedules schedules;

    HomePages(Accounts accounts, Courses courses, AssignmentRepository assignments, Schedules schedules) {
        this.accounts = accounts;
        this.courses = courses;
        this.assignments = assignments;
        this.schedules = schedules;
    }

    @GetMapping("/")
    @OpenTo(Audience.SIGNED_IN)
    String home(@AuthenticationPrincipal Caller caller, Model model) {
        model.addAttribute(
                "cards",
                courses.enrolments(caller, Pageable.unpaged()).map(this::card).getContent());
        model.addAttribute(
                "administrator",
                accounts.of(caller).filter(Account::isAdministrator).isPresent());
        return "home";
    }

    @GetMapping("/courses/{course}")
    @OpenTo(Audience.MEMBERS)
    String course(Enrolment enrolment, Model model) {
        model.addAttribute("enrolment", enrolment);
        model.addAttribute("card", card(enrolment));
        return "course";
    }

    private CourseCard card(Enrolment enrolment) {
        Page<Assignment> all = assignments.findByCourseOrderById(enrolment.course(), Pageable.unpaged());
        return new CourseCard(
                enrolment, all.map(each -> schedules.terms(enrolment, each)).getContent());
    }
}
