package grader.lang.source;

/** Shortens what a message quotes, so that a huge answer cannot make a huge result. */
public final class Excerpt {
    private static final int LONGEST = 240;

    private Excerpt() {}

    public static String of(Object quoted) {
        String text = quoted.toString();
        if (text.codePointCount(0, text.length()) <= LONGEST) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…";
    }
}
