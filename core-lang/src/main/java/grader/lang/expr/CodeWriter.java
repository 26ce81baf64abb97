package grader.lang.expr;

import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.vm.Opcode;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Lays out machine code, no longer than a text that can be read back. */
final class CodeWriter {
    private static final int LABEL_WIDTH = 8;

    private final StringBuilder text = new StringBuilder();
    private final Budget budget = new Budget(Limits.RUN);
    private String pendingLabel = "";
    private int labels;

    static String labelOf(String function) {
        return "l_" + function;
    }

    String freshLabel() {
        return "l" + ++labels;
    }

    /** Labels the next instruction. */
    void place(String label) {
        flushLabel();
        pendingLabel = label + ":";
    }

    void write(Opcode opcode, Object... operands) {
        if (pendingLabel.length() >= LABEL_WIDTH) {
            flushLabel();
        }
        String margin = pendingLabel + " ".repeat(LABEL_WIDTH - pendingLabel.length());
        String spelled = Arrays.stream(operands).map(String::valueOf).collect(Collectors.joining(", "));
        pendingLabel = "";
        line(margin + opcode.spelling() + (spelled.isEmpty() ? "" : " " + spelled));
    }

    String finish() {
        flushLabel();
        return text.toString();
    }

    private void flushLabel() {
        if (!pendingLabel.isEmpty()) {
            line(pendingLabel);
            pendingLabel = "";
        }
    }

    private void line(String line) {
        budget.print(line.length() + 1, Position.START);
        text.append(line).append('\n');
    }
}
