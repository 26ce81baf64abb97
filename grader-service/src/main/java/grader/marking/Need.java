package grader.marking;

import com.fasterxml.jackson.annotation.JsonProperty;
import grader.grading.Status;
import grader.submission.Scored;
import java.util.Optional;

/** Why an answer waits for a person. */
enum Need {
    /** An essay, or an answer on which the machine could not decide. */
    @JsonProperty("needs-review")
    NEEDS_REVIEW,
    @JsonProperty("grader-fault")
    GRADER_FAULT,
    /** In an exam or an upload, where the student has no second try. */
    @JsonProperty("unreadable")
    UNREADABLE,
    @JsonProperty("second-look")
    SECOND_LOOK;

    /** Nothing for an answer that has a score, or no result yet. */
    static Optional<Need> of(Scored answer) {
        if (answer.status() == null || answer.status() == Status.GRADED) {
            return Optional.empty();
        }
        if (Boolean.TRUE.equals(answer.graderFault())) {
            return Optional.of(GRADER_FAULT);
        }
        return Optional.of(answer.status() == Status.UNREADABLE ? UNREADABLE : NEEDS_REVIEW);
    }
}
