package grader.lang.lazy.compiler;

import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Assembly text as it is written, laid out in columns and bounded in size. */
final class Listing {
    /** With the run-time support and the pseudo-instructions expanded, this many still fit SPIM's text segment. */
    private static final int MOST_INSTRUCTIONS = 12_000;

    private static final int COMMENT_COLUMN = 36;
    private static final int MNEMONIC_WIDTH = 6;
    private static final Pattern NOT_ASCII = Pattern.compile("[^ -~]");
    private static final Text TOO_LARGE = new Text(
            "the compiled program would have more than {0} instructions",
            "le programme compilé aurait plus de {0} instructions");

    private final StringBuilder text = new StringBuilder();
    private int instructions;
    private int labels;
    private int lineStart;

    static void checkSize(int instructions) {
        if (instructions > MOST_INSTRUCTIONS) {
            throw new Fault(Fault.Kind.LIMIT, Position.START, TOO_LARGE.with(MOST_INSTRUCTIONS));
        }
    }

    /** A suffix that makes the labels of one construct differ from all others. */
    String freshSuffix() {
        return "_" + ++labels;
    }

    void blankLine() {
        text.append('\n');
    }

    Listing label(String label) {
        return line(label + ":");
    }

    Listing emit(String mnemonic, Object... operands) {
        checkSize(++instructions);
        String joined = Stream.of(operands).map(Object::toString).collect(Collectors.joining(", "));
        String padding = " ".repeat(Math.max(1, MNEMONIC_WIDTH - mnemonic.length()));
        return line(("        " + mnemonic + padding + joined).stripTrailing());
    }

    /** Comments on the last line. SPIM hangs on a character that is not ASCII, even there. */
    void comment(String comment) {
        text.setLength(text.length() - 1);
        text.append(" ".repeat(Math.max(1, COMMENT_COLUMN - (text.length() - lineStart))));
        text.append("# ").append(NOT_ASCII.matcher(comment).replaceAll("?")).append('\n');
    }

    String text() {
        return text.toString();
    }

    private Listing line(String line) {
        lineStart = text.length();
        text.append(line).append('\n');
        return this;
    }
}
