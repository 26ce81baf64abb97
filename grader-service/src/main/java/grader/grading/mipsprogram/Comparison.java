package grader.grading.mipsprogram;

import java.util.ArrayList;
import java.util.List;

/** What counts when two outputs are compared. */
enum Comparison {
    /** Line endings, blanks at the end of a line, blank lines at the end, and the kind of a space do not. */
    LENIENT,
    /** Every byte does. */
    EXACT;

    /** Two outputs agree when their lines are equal. */
    List<Printed> lines(Printed output) {
        return this == EXACT ? withEndings(output.bytes()) : trimmed(withPlainSpaces(output.bytes()));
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

    /** Pasting from a page or a word processor puts no-break spaces in a program's strings too. */
    private static String withPlainSpaces(String bytes) {
        return bytes.replace(Printed.ofText("\u00A0").bytes(), " ")
                .replace(Printed.ofText("\u202F").bytes(), " ");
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
