package grader.schedule;

/** Where one student stands in an assignment's calendar. */
public enum Phase {
    NOT_OPEN,

    /** An exam that they may start. */
    READY,
    OPEN,

    /** Past the due time, and not closed. */
    LATE,
    CLOSED;

    public boolean takesAnswers() {
        return this == OPEN || this == LATE;
    }
}
