package grader.grading.state;

import grader.lang.program.Datum;
import grader.lang.program.Stepwise;
import grader.lang.source.Fault;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A trace with a column for each name, under a heading such as {@code step | x | y}. */
public final class Table {
    private final StateReader reader;
    private final int width;
    private final Map<String, Integer> columns;

    private Table(StateReader reader, int width, Map<String, Integer> columns) {
        this.reader = reader;
        this.width = width;
        this.columns = columns;
    }

    /** The table that this line is the heading of, if it is one. */
    public static Optional<Table> headedBy(List<Token> line, PlaceNames places) {
        List<List<Token>> cells = Columns.cells(line);
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int at = 0; at < cells.size(); at++) {
            int column = at;
            if (cells.get(at).size() == 1) {
                places.find(cells.get(at).get(0).text()).ifPresent(name -> columns.put(name, column));
            }
        }
        boolean heading = places.kind() != Stepwise.Places.STACKS
                && !columns.isEmpty()
                && line.stream().noneMatch(token -> token.is("="));
        return heading ? Optional.of(new Table(new StateReader(places), cells.size(), columns)) : Optional.empty();
    }

    /** The state in a row, where a blank or dashed cell says nothing. Empty when the line is not such a row. */
    public Optional<Map<String, Datum>> row(List<Token> line) {
        List<List<Token>> cells = Columns.cells(line);
        if (cells.size() != width) {
            return Optional.empty();
        }
        Map<String, Datum> state = new LinkedHashMap<>();
        try {
            columns.forEach((name, column) -> {
                if (!isBlank(cells.get(column))) {
                    Tokens cell = new Tokens(cells.get(column));
                    state.put(name, reader.content(cell, state));
                    cell.expectEnd();
                }
            });
            return Optional.of(state);
        } catch (Fault notARow) {
            return Optional.empty();
        }
    }

    private static boolean isBlank(List<Token> cell) {
        return cell.stream().allMatch(token -> token.text().matches("[-:]+"));
    }
}
