package grader.submission;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes to OpenAPI the JSON that {@link ResultJson} writes. A test holds the two together. */
@Schema(name = "Result")
record ResultSchema(
        String exercise,

        @Schema(allowableValues = {"graded", "unreadable", "needs-review"})
        String status,

        @Schema(description = "Counts only when the status is graded.")
        BigDecimal score,

        BigDecimal maxScore,
        List<CheckSchema> checks) {

    @Schema(name = "Check")
    record CheckSchema(
            String name,

            @Schema(allowableValues = {"right", "partial", "wrong", "unreadable", "needs-review"})
            String verdict,

            BigDecimal score,
            BigDecimal maxScore,

            @Schema(description = "The line of the answer, from 1.") @Nullable
            Integer line,

            @Nullable Integer column,

            @Schema(description = "The name of a known mistake.") @Nullable
            String mistake,

            @Schema(description = "Plain text, with terms between backticks.")
            String message,

            @Schema(description = "An SVG document that goes with the message.") @Nullable
            String picture,

            @Schema(description = "True if students see it only once it is released.") @Nullable
            Boolean hidden) {}
}
