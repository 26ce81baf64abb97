package grader.administration;

import grader.account.Caller;
import grader.course.Course;
import grader.course.Enrolment;
import grader.invitation.Link;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.OpenTo;
import grader.web.Transfers;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class CourseSettingsPages {
    private static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(zone -> zone.matches("UTC|(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
            .sorted()
            .toList();

    private final CourseSettings settings;

    CourseSettingsPages(CourseSettings settings) {
        this.settings = settings;
    }

    @GetMapping("/new-course")
    @OpenTo(Audience.ADMINISTRATORS)
    ModelAndView newCourse() {
        return page("new-course", FormFields.of());
    }

    @PostMapping("/new-course")
    @OpenTo(Audience.ADMINISTRATORS)
    ModelAndView create(@AuthenticationPrincipal Caller caller, @RequestParam Map<String, String> typed) {
        FormFields fields = new FormFields(typed);
        Optional<CourseSettings.Created> created = settings.create(caller, fields);
        if (created.isEmpty()) {
            return page("new-course", fields);
        }
        Enrolment administrator = created.get().administrator();
        Link invitation = created.get().invitation();
        return invitation == null ? Transfers.seeOther(administrator.course().path()) : invitation.page(administrator);
    }

    @GetMapping("/courses/{course}/settings")
    @OpenTo(Audience.INSTRUCTORS)
    ModelAndView show(Enrolment instructor) {
        Course course = instructor.course();
        return page("settings", FormFields.of("title", course.title(), "timeZone", course.zone()))
                .addObject("enrolment", instructor);
    }

    @PostMapping("/courses/{course}/settings")
    @OpenTo(Audience.INSTRUCTORS)
    ModelAndView change(Enrolment instructor, @RequestParam Map<String, String> typed) {
        FormFields fields = new FormFields(typed);
        Course course = settings.change(instructor, fields);
        return fields.isValid()
                ? Transfers.seeOther(course.path() + "/settings?saved")
                : page("settings", fields).addObject("enrolment", instructor);
    }

    private static ModelAndView page(String name, FormFields fields) {
        return new ModelAndView("people/" + name, fields.isValid() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT)
                .addObject("fields", fields)
                .addObject("zones", ZONES);
    }
}
