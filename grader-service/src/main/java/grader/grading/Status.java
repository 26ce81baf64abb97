package grader.grading;

import grader.text.Spelling;

/** How far grading got. */
public enum Status {
    GRADED,
    /** Nothing could be parsed. It costs no attempt. */
    UNREADABLE,
    /** A person must decide. The score is what is certain so far. */
    NEEDS_REVIEW;

    /** Its spelling in JSON and YAML. */
    public String label() {
        return Spelling.of(this);
    }
}
