package grader.sitting;

import grader.schedule.Sitting;
import grader.schedule.Terms;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Schema(name = "Sitting")
record SittingJson(
        Stage state,
        @Nullable Instant startedAt,
        @Nullable Instant endsAt,
        @Nullable Instant handedInAt,
        @Nullable Long secondsLeft) {
    static SittingJson of(Terms terms) {
        Sitting sitting = terms.sitting();
        if (sitting == null) {
            return new SittingJson(Stage.NOT_STARTED, null, null, null, null);
        }
        return new SittingJson(
                Stage.of(terms),
                sitting.startedAt(),
                sitting.endsAt(),
                sitting.handedInAt(),
                terms.timeLeft().toSeconds());
    }
}
