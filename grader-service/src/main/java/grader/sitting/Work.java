package grader.sitting;

import com.fasterxml.jackson.annotation.JsonProperty;
import grader.course.AssignmentQuestion;
import grader.draft.Draft;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a student has done on one exercise.
 *
 * @param unsent their draft, if it is newer than all that they have submitted
 */
record Work(
        AssignmentQuestion question,
        @Nullable Draft unsent,
        @Nullable Instant submittedAt) {
    enum State {
        @JsonProperty("unanswered")
        UNANSWERED,
        @JsonProperty("draft")
        DRAFT,
        @JsonProperty("submitted")
        SUBMITTED
    }

    public State state() {
        if (unsent != null) {
            return State.DRAFT;
        }
        return submittedAt == null ? State.UNANSWERED : State.SUBMITTED;
    }

    public @Nullable Instant savedAt() {
        return unsent == null ? submittedAt : unsent.savedAt();
    }
}
