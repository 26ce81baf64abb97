package grader.cli;

import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Fault;
import grader.lang.source.Pasted;
import grader.lang.source.Position;
import java.util.List;

/** Writes a fault as {@code FILE:LINE:COLUMN: WHAT: …}, then the line with a caret under the column. */
final class FaultReport {
    private static final int CONTEXT = 70;

    private final String file;
    private final List<String> lines;

    FaultReport(String file, String source) {
        this.file = file;
        this.lines = Pasted.lines(source);
    }

    static String of(String file, String source, Fault fault) {
        return new FaultReport(file, source).of(fault);
    }

    static String of(String file, String source, Unsupported unsupported) {
        return new FaultReport(file, source)
                .located(
                        unsupported.position(),
                        "unsupported: " + unsupported.reason().en());
    }

    String of(Fault fault) {
        return located(
                fault.position(),
                fault.kind().label().en() + ": " + fault.reason().en());
    }

    /** Follows a fault, to show the earlier line that it comes from. */
    String cause(Position at) {
        return located(at, "note: the cause is here");
    }

    private String located(Position at, String message) {
        String heading = file + ":" + at.line() + ":" + at.column() + ": " + message;
        String line = at.line() <= lines.size() ? lines.get(at.line() - 1) : "";
        return line.isBlank() ? heading : heading + "\n" + quote(line, at.column());
    }

    private static String quote(String line, int column) {
        int[] characters = line.replace('\t', ' ')
                .codePoints()
                .filter(character -> Character.getType(character) != Character.FORMAT)
                .toArray();
        int caret = Math.min(column - 1, characters.length);
        int from = Math.max(0, caret - CONTEXT);
        int to = Math.min(characters.length, caret + CONTEXT);
        String before = from > 0 ? "  …" : "  ";
        String shown = before + new String(characters, from, to - from) + (to < characters.length ? "…" : "");
        return shown + "\n" + " ".repeat(before.length() + caret - from) + "^";
    }
}
