package grader.grading.signtable;

import grader.grading.signtext.Cursor;
import grader.lang.sign.Sign;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What was made of an answer. */
record Reading(List<Entry> entries, List<Garbled> garbled) {
    private static final Pattern HASH_CORNER = Pattern.compile("[\\s|\\uFEFF]*+#(.*)");

    /** Something that could not be read, and the row that it belongs to, if that is known. */
    record Garbled(Optional<Sign> row, Fault fault) {}

    /** Reads equations and the lines of a grid, which an answer may mix. */
    static Reading of(String answer, Table table) {
        Reading reading = new Reading(new ArrayList<>(), new ArrayList<>());
        List<GridLine> grid = new ArrayList<>();
        for (List<Token> tokens : Cursor.linesOf(withCornerRestored(answer))) {
            if (GridLine.isRule(tokens)) {
                continue;
            }
            EquationReader equations = new EquationReader(tokens, table.operator(), reading);
            if (equations.suitsLine()) {
                equations.read();
                continue;
            }
            GridLine line = GridLine.of(tokens);
            if (line.isMostlySigns()) {
                grid.add(line);
            } else {
                reading.stray(new Cursor(tokens).expected(GridReader.A_ROW));
            }
        }
        new GridReader(table, reading).read(grid);
        return reading;
    }

    /** A {@code #} in the corner would make a comment of the header, and the order of its columns would be lost. */
    private static String withCornerRestored(String answer) {
        Matcher corner = HASH_CORNER.matcher(answer);
        if (!corner.lookingAt()) {
            return answer;
        }
        GridLine rest = GridLine.of(Lexer.read(corner.group(1)).rest());
        boolean header = rest.width() > 1 && Set.copyOf(rest.trailingSigns()).size() == rest.width();
        return header ? answer.replaceFirst("#", "x") : answer;
    }

    void stray(Fault fault) {
        garbled.add(new Garbled(Optional.empty(), fault));
    }

    void inRow(Sign row, Fault fault) {
        garbled.add(new Garbled(Optional.of(row), fault));
    }
}
