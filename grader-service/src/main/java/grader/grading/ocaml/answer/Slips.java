package grader.grading.ocaml.answer;

import grader.lang.source.Position;
import java.util.List;
import java.util.regex.Pattern;

/** The type errors that people make on paper, and that say little of what an answer is worth. */
final class Slips {
    private static final Pattern BARE_START = Pattern.compile("\\s*+let\\s[\\w\\s']*+=[\\w\\s'.]*+");
    private static final Pattern BARE_END = Pattern.compile("[\\w\\s'.]*+(;;\\s*+)?");
    private static final Pattern CASE_START = Pattern.compile("\\s*+\\|[\\s(]*+");
    private static final Pattern MATCH = Pattern.compile("\\b(match|function|try)\\b");

    private final List<String> lines;

    Slips(String text) {
        this.lines = Masking.code(text).lines().toList();
    }

    /** Whether the definition that holds this place only passes names on, so that there is nothing else to mark. */
    boolean isInBareCall(Position at) {
        String before = before(at);
        String next = line(at.line() + 1);
        return BARE_START.matcher(before).matches()
                && BARE_END.matcher(line(at.line()).substring(before.length())).matches()
                && (next.isBlank() || next.stripLeading().startsWith("let "));
    }

    /** Whether this place starts a case that is lined up with an outer match, while an inner one is still open. */
    boolean isInCapturedCase(Position at) {
        String before = before(at);
        if (!CASE_START.matcher(before).matches()) {
            return false;
        }
        int margin = before.indexOf('|');
        boolean inner = false;
        for (int number = at.line() - 1; number >= 1; number--) {
            String line = line(number);
            inner |= MATCH.matcher(line).find();
            if (!line.isBlank() && line.length() - line.stripLeading().length() <= margin) {
                return inner && line.indexOf('|') == margin;
            }
        }
        return false;
    }

    private String before(Position at) {
        String line = line(at.line());
        return line.substring(0, Math.max(0, Math.min(line.length(), at.column() - 1)));
    }

    private String line(int number) {
        return number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
    }
}
