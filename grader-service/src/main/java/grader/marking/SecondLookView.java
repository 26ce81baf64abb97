package grader.marking;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** As much of a request for a second look as one reader may see. */
@Schema(name = "SecondLook")
record SecondLookView(
        State state,
        String reason,
        Instant askedAt,

        @Schema(description = "Absent until it is given, and the whole result is released to the caller.") @Nullable
        String reply,

        @Nullable Instant answeredAt) {
    enum State {
        @JsonProperty("open")
        OPEN,
        @JsonProperty("answered")
        ANSWERED
    }
}
