package grader.sitting;

import grader.course.Enrolment;
import grader.gradebook.Gradebook;
import grader.gradebook.ScoreRow;
import grader.schedule.Terms;
import grader.web.Audience;
import grader.web.OpenTo;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@OpenTo(Audience.MEMBERS)
@RequestMapping(path = "/api/v1/courses/{course}/assignments/{assignment}", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Scores")
class StandingApi {
    @Schema(name = "OwnScores")
    record ScoresJson(
            @Schema(description = "Absent until scores are released.") @Nullable
            BigDecimal score,

            @Schema(description = "Absent until scores are released.") @Nullable
            BigDecimal maxScore,

            List<ExerciseJson> exercises) {}

    @Schema(name = "OwnExerciseScore")
    record ExerciseJson(
            String exercise,

            @Schema(description = "Of the answer that counts, after any penalty, as far as it is released.") @Nullable
            BigDecimal score,

            BigDecimal maxScore,
            long attempts,

            @Schema(description = "Whether some or all of the score is not released yet.")
            boolean withheld) {
        static ExerciseJson of(ScoreRow.Cell cell) {
            return new ExerciseJson(
                    cell.question().assigned().exerciseId(),
                    cell.score(),
                    cell.question().points(),
                    cell.standing().attempts(),
                    cell.standing().withheld());
        }
    }

    private final Gradebook gradebook;

    StandingApi(Gradebook gradebook) {
        this.gradebook = gradebook;
    }

    @GetMapping("/terms")
    @Operation(summary = "Read the caller's own times and limits in an assignment")
    TermsJson readOwnTerms(Terms terms) {
        return TermsJson.of(terms);
    }

    @GetMapping("/my-scores")
    @Operation(summary = "Read the caller's own scores on an assignment, as far as they are released")
    ScoresJson readOwnScores(Enrolment enrolment, Terms terms) {
        terms.requireReadable();
        ScoreRow row = gradebook.ownScores(enrolment, terms);
        List<ExerciseJson> exercises =
                row.cells().stream().map(ExerciseJson::of).toList();
        return terms.disclosure().feedback()
                ? new ScoresJson(row.score(), row.maxScore(), exercises)
                : new ScoresJson(null, null, exercises);
    }
}
