package grader.grading.kind;

import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import org.jspecify.annotations.Nullable;

/**
 * The judgement of one part of an answer. It earns {@code earned} out of {@code weight}, in units of the kind's own
 * choice, which are scaled to the exercise's points.
 *
 * @param mistake the mistake's name, by which reports group answers
 * @param picture an SVG document that goes with the message
 */
public record Mark(
        Text name,
        Verdict verdict,
        int earned,
        int weight,
        @Nullable Integer line,
        @Nullable Integer column,
        @Nullable Enum<?> mistake,
        Text message,
        @Nullable String picture) {
    public Mark {
        if (earned < 0 || earned > weight) {
            throw new IllegalArgumentException("A mark of " + earned + " out of " + weight);
        }
    }

    /** A mark with no picture. */
    public Mark(
            Text name,
            Verdict verdict,
            int earned,
            int weight,
            @Nullable Integer line,
            @Nullable Integer column,
            @Nullable Enum<?> mistake,
            Text message) {
        this(name, verdict, earned, weight, line, column, mistake, message, null);
    }

    public static Mark right(Text name, int weight, Text message) {
        return new Mark(name, Verdict.RIGHT, weight, weight, null, null, null, message);
    }

    /** Partial when it earns something, and wrong when it does not. */
    public static Mark mistaken(Text name, int earned, int weight, Enum<?> mistake, Text message) {
        Verdict verdict = earned > 0 ? Verdict.PARTIAL : Verdict.WRONG;
        return new Mark(name, verdict, earned, weight, null, null, mistake, message);
    }

    public static Mark wrong(Text name, int weight, Enum<?> mistake, Text message) {
        return mistaken(name, 0, weight, mistake, message);
    }

    public static Mark unreadable(Text name, int weight, Fault fault) {
        Position at = fault.position();
        return new Mark(name, Verdict.UNREADABLE, 0, weight, at.line(), at.column(), null, fault.sentence());
    }

    /** Earns nothing until a person has looked. */
    public static Mark needsReview(Text name, int weight, Text message) {
        return new Mark(name, Verdict.NEEDS_REVIEW, 0, weight, null, null, null, message);
    }

    /** The same mark, about a line of the answer. */
    public Mark atLine(int number) {
        return new Mark(name, verdict, earned, weight, number, column, mistake, message, picture);
    }

    /** The same verdict, worth something else. */
    public Mark worth(int newEarned, int newWeight) {
        return new Mark(name, verdict, newEarned, newWeight, line, column, mistake, message, picture);
    }

    /** The same mark, with an SVG document. */
    public Mark showing(String svg) {
        return new Mark(name, verdict, earned, weight, line, column, mistake, message, svg);
    }
}
