package grader.regrade;

import grader.course.Assignment;
import grader.course.Enrolment;
import grader.web.Audience;
import grader.web.OpenTo;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.INSTRUCTORS)
@Tag(name = "Scores")
class RegradeApi {
    private final Regrader regrader;

    RegradeApi(Regrader regrader) {
        this.regrader = regrader;
    }

    @PostMapping(
            path = "/api/v1/courses/{course}/assignments/{assignment}/regrade",
            produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Grade an assignment's answers again, or with `preview` only say whose score would change")
    Regrade regrade(
            Enrolment enrolment,
            Assignment assignment,
            @RequestParam(name = "only", defaultValue = "") String exercise,
            @RequestParam(defaultValue = "false") boolean preview,
            @RequestParam(required = false) @Nullable String versions) {
        return preview
                ? regrader.preview(enrolment, assignment, exercise)
                : regrader.apply(enrolment, assignment, exercise, Optional.ofNullable(versions));
    }
}
