package grader.grading.mips;

import java.util.regex.Pattern;

/** Markdown's fences, which come along when code is pasted from a chat or a forum. */
public final class Fences {
    private static final Pattern FENCE = Pattern.compile("^\\uFEFF?\\h*+`{3,}+\\w*+\\h*+$", Pattern.MULTILINE);

    private Fences() {}

    /** Lines keep their numbers. */
    public static String removedFrom(String answer) {
        return answer.contains("```") ? FENCE.matcher(answer).replaceAll("") : answer;
    }
}
