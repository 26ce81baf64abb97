package grader.exam;

import grader.lang.source.Text;
import grader.text.NotText;
import grader.text.TextFiles;
import java.util.Optional;

/** A file that a student handed in, under its path within what they handed in. */
public final class AnswerFile {
    /** A whole script may be as long as several answers. */
    public static final int MAX_BYTES = 1 << 20;

    private static final Text TOO_LONG = new Text("it has more than {0} bytes", "il dépasse {0} octets");

    private final String name;
    private final String text;
    private final Optional<Text> problem;
    private final boolean nameMayTellQuestion;

    private AnswerFile(String name, String text, Optional<Text> problem, boolean nameMayTellQuestion) {
        this.name = name;
        this.text = text;
        this.problem = problem;
        this.nameMayTellQuestion = nameMayTellQuestion;
    }

    public static AnswerFile of(String name, String text) {
        return new AnswerFile(name, text, Optional.empty(), true);
    }

    public static AnswerFile of(String name, byte[] bytes) {
        try {
            // That it is a PDF tells more than that it is long.
            String text = TextFiles.decode(bytes);
            return bytes.length > MAX_BYTES ? unreadable(name, TOO_LONG.with(MAX_BYTES)) : of(name, text);
        } catch (NotText notText) {
            return unreadable(name, notText.reason());
        }
    }

    /** The reason is a clause with no capital and no full stop. */
    public static AnswerFile unreadable(String name, Text reason) {
        return new AnswerFile(name, "", Optional.of(reason), true);
    }

    /** The same file under another path. */
    public AnswerFile named(String other) {
        return new AnswerFile(other, text, problem, true);
    }

    /** The same file, whose name is its author's: {@code 12.txt} then says nothing of question 12. */
    public AnswerFile namedForStudent() {
        return new AnswerFile(name, text, problem, false);
    }

    boolean nameMayTellQuestion() {
        return nameMayTellQuestion;
    }

    public String name() {
        return name;
    }

    /** Empty for a file that has a problem. */
    public String text() {
        return text;
    }

    /** Why it is not a text that can be marked. */
    public Optional<Text> problem() {
        return problem;
    }
}
