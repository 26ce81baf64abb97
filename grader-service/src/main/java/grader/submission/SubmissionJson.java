package grader.submission;

import grader.grading.Result;
import grader.grading.ResultJson;
import grader.lang.source.Tongue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A submission as REST gives it. */
@Schema(name = "Submission")
record SubmissionJson(
        UUID id,
        String author,
        String course,
        String assignment,
        String exercise,
        int exerciseVersion,
        Instant receivedAt,

        @Schema(description = "The author's variant; absent in lists, and if there is no program.") @Nullable
        String program,

        String answer,

        @Schema(implementation = ResultSchema.class) @Nullable
        JsonNode result,

        @Nullable MarkJson mark,
        @Schema(description = WITHHELD) @Nullable Boolean withheld) {
    private static final String WITHHELD = "True while some or all of the result is not released to the caller.";

    private static final JsonMapper EXACT_DECIMALS = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    /** What acknowledges an answer. */
    @Schema(name = "Receipt")
    record Receipt(
            UUID id,

            @Schema(implementation = ResultSchema.class) @Nullable
            JsonNode result,

            @Schema(description = WITHHELD) @Nullable Boolean withheld) {}

    @Schema(name = "Mark", description = "A person's. The result then has its score, whatever its checks add up to.")
    record MarkJson(String comment) {}

    static SubmissionJson of(Attempt attempt, Tongue tongue) {
        return of(attempt, null, tongue);
    }

    static SubmissionJson of(Attempt attempt, @Nullable String program, Tongue tongue) {
        Submission submission = attempt.submission();
        Result result = attempt.result();
        HandMark mark = attempt.mark();
        return new SubmissionJson(
                submission.id(),
                submission.author().username(),
                submission.course().slug(),
                submission.assignedExercise().assignment().slug(),
                submission.assignedExercise().exerciseId(),
                submission.exerciseVersion().number(),
                submission.receivedAt(),
                program,
                submission.answer(),
                result == null ? null : EXACT_DECIMALS.readTree(ResultJson.write(result, tongue)),
                mark == null ? null : new MarkJson(mark.comment()),
                attempt.withheld() ? true : null);
    }

    Receipt receipt() {
        return new Receipt(id, result, withheld);
    }
}
