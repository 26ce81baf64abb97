package grader.upload;

import grader.course.Assignment;
import grader.course.Enrolment;
import grader.lang.source.Tongue;
import grader.web.Audience;
import grader.web.OpenTo;
import grader.web.Transfers;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.INSTRUCTORS)
@Tag(name = "Submissions")
class UploadApi {
    private final Uploads uploads;

    UploadApi(Uploads uploads) {
        this.uploads = uploads;
    }

    @PostMapping(
            path = "/api/v1/courses/{course}/assignments/{assignment}/upload",
            produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Store a class's answers. The body is a zip or a tar.gz, or a sheet if `name` ends as one")
    UploadReport uploadAnswers(
            Enrolment enrolment,
            Assignment assignment,
            @RequestParam(defaultValue = "upload") String name,
            @RequestParam(defaultValue = "false") boolean preview,
            HttpServletRequest request,
            Locale locale) {
        return uploads.take(
                enrolment,
                assignment,
                name,
                Transfers.body(request, Uploads.MOST_MEGABYTES),
                preview,
                Tongue.of(locale));
    }
}
