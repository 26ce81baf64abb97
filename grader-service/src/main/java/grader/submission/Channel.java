package grader.submission;

/** How an answer came. */
public enum Channel {
    /** The student sent it. */
    SENT,

    /** It is their last draft, taken when their exam ended. */
    COLLECTED,

    /** Staff uploaded it for them. It is never late, and costs no attempt. */
    UPLOADED
}
