package grader.sitting;

import com.fasterxml.jackson.annotation.JsonProperty;
import grader.schedule.Sitting;
import grader.schedule.Terms;

/** How far a student is in an exam, those who most need the staff's eye first. */
enum Stage {
    /** Their time is up, and their drafts are about to be collected. */
    @JsonProperty("collecting")
    COLLECTING,
    @JsonProperty("sitting")
    SITTING,
    @JsonProperty("not-started")
    NOT_STARTED,
    @JsonProperty("handed-in")
    HANDED_IN,
    /** The server handed in for them. */
    @JsonProperty("timed-out")
    TIMED_OUT;

    static Stage of(Terms terms) {
        Sitting sitting = terms.sitting();
        if (sitting == null) {
            return NOT_STARTED;
        }
        if (sitting.handedInAt() == null) {
            return terms.isSitting() ? SITTING : COLLECTING;
        }
        return sitting.isHandedInEarly() ? HANDED_IN : TIMED_OUT;
    }
}
