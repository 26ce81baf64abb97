package grader.grading;

import grader.grading.kind.Verdict;
import grader.lang.source.Text;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One part of a {@link Result}.
 *
 * @param line the line of the answer that it is about
 * @param mistake the mistake's name, such as {@code wrong-branch}
 * @param message plain text, with terms between backticks
 * @param picture an SVG document that goes with the message
 * @param hidden whether students see it only once it is released
 */
public record Check(
        Text name,
        Verdict verdict,
        BigDecimal score,
        BigDecimal maxScore,
        @Nullable Integer line,
        @Nullable Integer column,
        @Nullable String mistake,
        Text message,
        @Nullable String picture,
        boolean hidden) {

    public Check {
        score = Points.plain(score);
        maxScore = Points.plain(maxScore);
    }

    /** A visible check with no picture. */
    public Check(
            Text name,
            Verdict verdict,
            BigDecimal score,
            BigDecimal maxScore,
            @Nullable Integer line,
            @Nullable Integer column,
            @Nullable String mistake,
            Text message) {
        this(name, verdict, score, maxScore, line, column, mistake, message, null, false);
    }

    /** A check that earns nothing, and is about no line. */
    public static Check note(Text name, Verdict verdict, BigDecimal maxScore, Text message) {
        return new Check(name, verdict, BigDecimal.ZERO, maxScore, null, null, null, message);
    }

    public Check withoutPicture() {
        return new Check(name, verdict, score, maxScore, line, column, mistake, message, null, hidden);
    }

    /** The same check, under another name. */
    public Check named(Text other) {
        return new Check(other, verdict, score, maxScore, line, column, mistake, message, picture, hidden);
    }
}
