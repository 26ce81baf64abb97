package grader.course;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What a person is in one course, from the least rights to the most. */
public enum Role {
    @JsonProperty("student")
    STUDENT,

    /** Reads and marks, and changes no setting. */
    @JsonProperty("assistant")
    ASSISTANT,

    @JsonProperty("instructor")
    INSTRUCTOR,

    /** Never stored: it is what one who runs the service is in a course where they are not enrolled. */
    @JsonProperty("administrator")
    ADMINISTRATOR;

    /** Staff read every submission and score of their course. */
    public boolean isStaff() {
        return this != STUDENT;
    }

    public boolean isInstructor() {
        return this == INSTRUCTOR || this == ADMINISTRATOR;
    }
}
