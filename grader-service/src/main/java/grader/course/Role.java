package grader.course;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What a person is in one course. */
public enum Role {
    @JsonProperty("student")
    STUDENT,
    @JsonProperty("instructor")
    INSTRUCTOR;

    /** Staff read every submission and score of their course. */
    public boolean isStaff() {
        return this == INSTRUCTOR;
    }
}
