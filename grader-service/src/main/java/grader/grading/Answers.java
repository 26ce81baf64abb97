package grader.grading;

/** The limits on the size of an answer. */
public final class Answers {
    public static final int MAX_CHARACTERS = 65_536;

    /** No encoding takes more than four bytes for a character. */
    public static final int MAX_BYTES = 4 * MAX_CHARACTERS;

    private Answers() {}
}
