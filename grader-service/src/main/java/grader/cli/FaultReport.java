package grader.cli;

import grader.lang.source.Fault;
import grader.lang.source.Pasted;
import grader.lang.source.Position;

/** Writes a fault as {@code FILE:LINE:COLUMN: WHAT: …}, then the line with a caret under the column. */
final class FaultReport {
    private static final int CONTEXT = 70;

    private FaultReport() {}

    static String of(String file, String source, Fault fault) {
        Position at = fault.position();
        String heading = file + ":" + at.line() + ":" + at.column() + ": "
                + fault.kind().label().en() + ": " + fault.reason().en();
        return Pasted.lines(source).stream()
                .skip(at.line() - 1L)
                .findFirst()
                .filter(line -> !line.isBlank())
                .map(line -> heading + "\n" + quote(line, at.column()))
                .orElse(heading);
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
