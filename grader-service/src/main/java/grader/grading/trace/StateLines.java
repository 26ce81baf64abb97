package grader.grading.trace;

import grader.grading.kind.Saying;
import grader.grading.state.PlaceNames;
import grader.grading.state.StateReader;
import grader.grading.state.Table;
import grader.lang.program.Datum;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the states of a trace: one a line, one a row of a table, or a chain of them between arrows. */
record StateLines(PlaceNames places) {
    /** With a single arrow, the left side is a statement or the state before it. */
    private static final int SHORTEST_CHAIN = 3;

    /** Adds to {@code faults} why each other line could not be read, and throws if none could. */
    List<StateLine> read(String answer, List<Fault> faults) {
        List<StateLine> lines = new ArrayList<>();
        Optional<Table> table = Optional.empty();
        for (Tokens line : Lexer.read(answer).lines()) {
            try {
                table.flatMap(headed -> headed.row(line.rest()))
                        .map(row -> row.isEmpty() ? List.<Map<String, Datum>>of() : List.of(row))
                        .orElseGet(() -> states(line.rest()))
                        .forEach(state -> lines.add(new StateLine(line.peek().line(), state)));
            } catch (Fault fault) {
                Optional<Table> headed = Table.headedBy(line.rest(), places);
                if (headed.isPresent()) {
                    table = headed;
                } else if (lines.isEmpty() || !isClosingRemark(line)) {
                    faults.add(fault);
                }
            }
            if (lines.size() > TraceReader.MOST_LINES) {
                throw TraceReader.tooLong(line.peek().position());
            }
        }
        if (lines.isEmpty() && !faults.isEmpty()) {
            throw faults.get(0);
        }
        return lines;
    }

    private List<Map<String, Datum>> states(List<Token> line) {
        StateReader reader = new StateReader(places);
        List<List<Token>> links = betweenArrows(line);
        if (links.size() < SHORTEST_CHAIN) {
            return List.of(reader.line(line));
        }
        try {
            return links.stream().map(reader::state).toList();
        } catch (Fault notAChain) {
            return List.of(reader.line(line));
        }
    }

    private static List<List<Token>> betweenArrows(List<Token> line) {
        List<List<Token>> links = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= line.size(); at++) {
            if (at == line.size() || line.get(at).is("->")) {
                if (at > start) {
                    links.add(line.subList(start, at));
                }
                start = at + 1;
            }
        }
        return links;
    }

    /** A trace may end by giving the value, or by saying that the program fails. */
    private static boolean isClosingRemark(Tokens line) {
        return line.rest().size() == 1 || Saying.FAILS.isSaidBy(line.rest());
    }
}
