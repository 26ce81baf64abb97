package grader.cli;

/** The exit statuses of every command. */
final class Exit {
    static final int SUCCESS = 0;

    /** The answer or the program falls short. */
    static final int FALLS_SHORT = 1;

    /** The call is wrong, or the exercise is broken. */
    static final int WRONG_CALL = 2;

    private Exit() {}
}
