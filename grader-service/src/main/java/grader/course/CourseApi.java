package grader.course;

import grader.account.Caller;
import grader.web.Audience;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.SIGNED_IN)
@RequestMapping(path = "/api/v1/courses", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Courses")
class CourseApi {
    @Schema(name = "Course")
    record CourseJson(String id, String title, Role role) {}

    @Schema(name = "Assignment")
    record AssignmentJson(String id, String title) {}

    private final Courses courses;
    private final AssignmentRepository assignments;

    CourseApi(Courses courses, AssignmentRepository assignments) {
        this.courses = courses;
        this.assignments = assignments;
    }

    @GetMapping
    @Operation(summary = "List the caller's courses")
    Listing<CourseJson> listCourses(@AuthenticationPrincipal Caller caller, @ParameterObject Paging paging) {
        return Listing.of(courses.enrolments(caller, paging.request())
                .map(each -> new CourseJson(each.course().slug(), each.course().title(), each.role())));
    }

    @GetMapping("/{course}/assignments")
    @Operation(summary = "List a course's assignments")
    @OpenTo(Audience.MEMBERS)
    Listing<AssignmentJson> listAssignments(Enrolment enrolment, @ParameterObject Paging paging) {
        return Listing.of(assignments
                .findByCourseOrderById(enrolment.course(), paging.request())
                .map(each -> new AssignmentJson(each.slug(), each.title())));
    }
}
