package grader.audit;

import grader.course.Enrolment;
import grader.lang.source.Tongue;
import grader.text.Folding;
import grader.web.Audience;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.domain.Page;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** A course's log, newest first. */
@Controller
@OpenTo(Audience.INSTRUCTORS)
@Tag(name = "Courses")
class AuditRoutes {
    @Schema(name = "AuditEntry")
    record EntryJson(Instant at, String actor, @Nullable String student, String change) {}

    private final AuditRepository entries;

    AuditRoutes(AuditRepository entries) {
        this.entries = entries;
    }

    @GetMapping("/courses/{course}/audit")
    ModelAndView show(Enrolment enrolment, @RequestParam(defaultValue = "") String student, Paging paging) {
        return new ModelAndView("gradebook/audit")
                .addObject("enrolment", enrolment)
                .addObject("student", student)
                .addObject("listing", Listing.of(find(enrolment, student, paging)));
    }

    @GetMapping(path = "/api/v1/courses/{course}/audit", produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseBody
    @Operation(summary = "List who changed what in a course, newest first")
    Listing<EntryJson> listChanges(
            Enrolment enrolment,
            @RequestParam(defaultValue = "") String student,
            @ParameterObject Paging paging,
            Locale locale) {
        return Listing.of(find(enrolment, student, paging)
                .map(entry -> new EntryJson(
                        entry.madeAt(),
                        entry.actor(),
                        entry.student(),
                        entry.change().in(Tongue.of(locale)))));
    }

    private Page<AuditEntry> find(Enrolment enrolment, String student, Paging paging) {
        long course = enrolment.course().id();
        return student.isBlank()
                ? entries.findByCourseIdOrderByIdDesc(course, paging.request())
                : entries.findByCourseIdAndStudentOrderByIdDesc(
                        course, Folding.id(student).replace('\0', '?'), paging.request());
    }
}
