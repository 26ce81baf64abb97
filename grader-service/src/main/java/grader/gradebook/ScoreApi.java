package grader.gradebook;

import grader.catalog.ExerciseVersion;
import grader.course.Assignment;
import grader.course.Enrolment;
import grader.submission.Standing;
import grader.text.Spelling;
import grader.web.Audience;
import grader.web.Listing;
import grader.web.OpenTo;
import grader.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.STAFF)
@Tag(name = "Scores")
class ScoreApi {
    @Schema(name = "StudentScores")
    record RowJson(
            String student,
            BigDecimal score,
            BigDecimal maxScore,

            @Schema(allowableValues = {"graded", "needs-review", "pending", "missing"})
            String status,

            List<CellJson> exercises) {
        static RowJson of(ScoreRow row) {
            List<CellJson> exercises = row.cells().stream().map(CellJson::of).toList();
            return new RowJson(row.student(), row.score(), row.maxScore(), Spelling.of(row.completion()), exercises);
        }
    }

    @Schema(name = "ExerciseScore")
    record CellJson(
            String exercise,

            @Schema(
                    description =
                            "Of the answer that counts, after any penalty, scaled to maxScore; absent if there is none.")
            @Nullable
            BigDecimal score,

            BigDecimal maxScore,
            long submissions,

            @Schema(description = "How many of the submissions wait for a person.")
            long needsReview,

            @Schema(description = "How many of the submissions wait for the grader.")
            long pending,

            @Schema(description = "Days or hours, for the answer that counts; absent if it was in time.") @Nullable
            Long lateness,

            @Schema(description = "The reason, if an instructor has set the score.") @Nullable
            String override) {
        static CellJson of(ScoreRow.Cell cell) {
            ExerciseVersion version = cell.question().version();
            Standing standing = cell.standing();
            Standing.Counted counted = standing.counted();
            ScoreOverride override = cell.override();
            return new CellJson(
                    version.exerciseId(),
                    cell.score(),
                    cell.question().points(),
                    standing.submissions(),
                    standing.needsReview(),
                    standing.pending(),
                    counted == null || counted.lateness() == 0 ? null : counted.lateness(),
                    override == null ? null : override.reason());
        }
    }

    private final Gradebook gradebook;

    ScoreApi(Gradebook gradebook) {
        this.gradebook = gradebook;
    }

    @GetMapping(
            path = "/api/v1/courses/{course}/assignments/{assignment}/scores",
            produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "List the class's scores on an assignment, as the course's staff")
    Listing<RowJson> listScores(Enrolment enrolment, Assignment assignment, @ParameterObject Paging paging) {
        Gradebook.Scores sheet = gradebook.classScores(enrolment, assignment, paging.request());
        return Listing.of(sheet.rows().map(RowJson::of));
    }
}
