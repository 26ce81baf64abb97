package grader.assignment;

import grader.course.Assignment;
import grader.course.Course;
import grader.course.Enrolment;
import grader.lang.source.Tongue;
import grader.schedule.Schedules;
import grader.web.Audience;
import grader.web.OpenTo;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/v1/courses/{course}/assignments/{assignment}", produces = MediaType.APPLICATION_JSON_VALUE)
@OpenTo(Audience.INSTRUCTORS)
@Tag(name = "Assignments")
class SettingsApi {
    private final Assignments assignments;
    private final Releases releases;
    private final ExamImport exams;
    private final Schedules schedules;

    SettingsApi(Assignments assignments, Releases releases, ExamImport exams, Schedules schedules) {
        this.assignments = assignments;
        this.releases = releases;
        this.exams = exams;
        this.schedules = schedules;
    }

    @GetMapping
    @OpenTo(Audience.MEMBERS)
    @Operation(summary = "Read an assignment's settings")
    SettingsJson readAssignment(Enrolment reader, Assignment assignment) {
        return SettingsJson.of(
                schedules.terms(reader, assignment),
                assignments.planOf(assignment).items());
    }

    @PutMapping
    @Operation(
            summary = "Create an assignment, or change what is given of it",
            description =
                    "A null clears. In place of `exercises`, `exam` names a shipped exam, or `examFile` is the text of one.",
            requestBody = @RequestBody(content = @Content(schema = @Schema(implementation = SettingsJson.class))))
    SettingsJson saveAssignment(
            Enrolment instructor, @PathVariable("assignment") String slug, HttpServletRequest request, Locale locale) {
        AssignmentBody body = new AssignmentBody(request);
        Course course = instructor.course();
        Optional<ExamImport.Imported> exam = body.exam(exams, course);
        String firstTitle =
                exam.map(found -> found.title().in(Tongue.of(locale))).orElse(slug);
        Optional<List<Row>> rows = exam.map(ExamImport.Imported::rows);
        return readAssignment(
                instructor,
                assignments.save(instructor, slug, stored -> body.over(stored, firstTitle, rows, course.zone())));
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete an assignment that has no answers")
    void deleteAssignment(Enrolment instructor, Assignment assignment) {
        assignments.delete(instructor, assignment);
    }

    @PostMapping("/release")
    @Operation(summary = "Release an assignment's results")
    SettingsJson releaseResults(Enrolment instructor, Assignment assignment) {
        return readAssignment(instructor, releases.set(instructor, assignment, true));
    }

    @DeleteMapping("/release")
    @Operation(summary = "Take the release of an assignment's results back")
    SettingsJson takeReleaseBack(Enrolment instructor, Assignment assignment) {
        return readAssignment(instructor, releases.set(instructor, assignment, false));
    }
}
