package grader.membership;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What an entry does to a course. */
enum Change {
    @JsonProperty("add")
    ADD,
    @JsonProperty("update")
    UPDATE,
    @JsonProperty("none")
    NONE,
    @JsonProperty("skip")
    SKIP
}
