package grader.grading.state;

import grader.lang.program.Datum;
import grader.lang.program.Stepwise;
import grader.lang.source.Fault;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads stacks that are told apart by their order alone: {@code [3] [1, 2]}, or a table's row {@code 3 | 1 2}. */
record Columns(List<String> names) {
    Optional<Map<String, Datum>> read(List<Token> line) {
        return lastOf(bracketed(line)).or(() -> isHeading(line) ? Optional.empty() : lastOf(cells(line)));
    }

    private Optional<Map<String, Datum>> lastOf(List<List<Token>> columns) {
        if (columns.size() < names.size()) {
            return Optional.empty();
        }
        Map<String, Datum> state = new LinkedHashMap<>();
        try {
            for (int i = 0; i < names.size(); i++) {
                state.put(names.get(i), stack(columns.get(columns.size() - names.size() + i)));
            }
            return Optional.of(state);
        } catch (Fault notAStack) {
            return Optional.empty();
        }
    }

    private static Datum stack(List<Token> column) {
        Tokens tokens = new Tokens(column);
        if (column.size() == 1 && tokens.accept("-", "/", ".")) {
            return new Datum.Sequence(List.of());
        }
        DatumReader reader = new DatumReader(tokens, word -> word);
        Datum stack = tokens.at("[") ? reader.datum() : new Datum.Sequence(reader.items());
        tokens.expectEnd();
        return stack;
    }

    /** The outermost bracketed groups, when nothing but punctuation follows the first. */
    private static List<List<Token>> bracketed(List<Token> line) {
        List<List<Token>> groups = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < line.size(); at++) {
            Token token = line.get(at);
            if (token.is("[") && depth++ == 0) {
                start = at;
            } else if (token.is("]") && --depth == 0) {
                groups.add(line.subList(start, at + 1));
            } else if (depth == 0 && token.kind() != Token.Kind.SYMBOL) {
                groups.clear();
            }
        }
        return depth == 0 ? groups : List.of();
    }

    static List<List<Token>> cells(List<Token> line) {
        boolean framed = line.size() > 2
                && line.get(0).is("|")
                && line.get(line.size() - 1).is("|");
        List<List<Token>> cells = new ArrayList<>();
        cells.add(new ArrayList<>());
        for (Token token : framed ? line.subList(1, line.size() - 1) : line) {
            if (token.is("|")) {
                cells.add(new ArrayList<>());
            } else {
                cells.get(cells.size() - 1).add(token);
            }
        }
        return cells.size() > 1 ? cells : List.of();
    }

    private boolean isHeading(List<Token> line) {
        PlaceNames places = new PlaceNames(Stepwise.Places.STACKS, names);
        return names.stream()
                .allMatch(name -> line.stream()
                        .anyMatch(token -> places.find(token.text()).equals(Optional.of(name))));
    }
}
