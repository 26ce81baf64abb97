package grader.grading.mipsprogram;

import java.util.ArrayList;
import java.util.List;

/** What counts when two outputs are compared. */
enum Comparison {
    /** Line endings, blanks at the end of a line, and blank lines at the end do not. */
    LENIENT,
    /** Every byte does. */
    EXACT;

    /** Two outputs agree when their lines are equal. */
    List<Printed> lines(Printed output) {
        return this == EXACT ? withEndings(output.bytes()) : trimmed(output.bytes());
    }

    private static List<Printed> withEndings(String bytes) {
        List<Printed> lines = new ArrayList<>();
        int start = 0;
        while (start < bytes.length()) {
            int newline = bytes.indexOf('\n', start);
            int end = newline < 0 ? bytes.length() : newline + 1;
            lines.add(new Printed(bytes.substring(start, end)));
            start = end;
        }
        return lines;
    }

    private static List<Printed> trimmed(String bytes) {
        return trimEnd(bytes).lines().map(line -> new Printed(trimEnd(line))).toList();
    }

    private static String trimEnd(String bytes) {
        int end = bytes.length();
        while (end > 0 && " \t\r\n".indexOf(bytes.charAt(end - 1)) >= 0) {
            end--;
        }
        return bytes.substring(0, end);
    }
}
