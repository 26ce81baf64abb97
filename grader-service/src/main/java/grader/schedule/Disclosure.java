package grader.schedule;

/**
 * What a reader may see of an assignment's results.
 *
 * @param feedback scores, and the checks that are not hidden
 * @param hidden the hidden checks too, and their points
 */
public record Disclosure(boolean feedback, boolean hidden, boolean solutions) {
    public static final Disclosure ALL = new Disclosure(true, true, true);
    public static final Disclosure NONE = new Disclosure(false, false, false);
}
