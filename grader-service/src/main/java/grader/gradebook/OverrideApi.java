package grader.gradebook;

import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.web.Audience;
import grader.web.FormFields;
import grader.web.OpenTo;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.INSTRUCTORS)
@Tag(name = "Scores")
class OverrideApi {
    @Schema(name = "Override")
    record OverrideJson(
            @Schema(description = "Absent to withdraw the override.") @Nullable
            BigDecimal score,

            @Nullable String reason) {}

    private final Courses courses;
    private final Overrides overrides;

    OverrideApi(Courses courses, Overrides overrides) {
        this.courses = courses;
        this.overrides = overrides;
    }

    @PutMapping("/api/v1/courses/{course}/assignments/{assignment}/exercises/{exercise}/override")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Set or withdraw a student's score on an exercise, with a reason")
    void override(
            Enrolment enrolment,
            AssignmentQuestion question,
            @RequestParam String student,
            @RequestBody OverrideJson body) {
        FormFields fields = FormFields.of("score", body.score(), "reason", body.reason());
        overrides.change(enrolment, question, courses.member(enrolment, student), fields);
        fields.requireValid();
    }
}
