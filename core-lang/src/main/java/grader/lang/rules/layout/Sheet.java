package grader.lang.rules.layout;

import grader.lang.rules.syntax.Parser;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An answer as lines that each hold one thing: side by side rules are stacked, and broken lines are joined. */
final class Sheet {
    private static final int MOST_COLUMNS = 8;

    /**
     * One line.
     *
     * @param apart whether a blank line stands before it
     */
    record Row(List<Token> tokens, boolean apart) {
        /** A bar with no more than a name or a condition beside it. */
        Optional<Bar> bar() {
            return bars().stream().findFirst();
        }

        private List<Bar> bars() {
            List<Bar> bars = Bar.in(tokens);
            boolean inline = bars.size() == 1
                    && Lines.hasRelation(bars.get(0).before(tokens))
                    && Lines.hasRelation(bars.get(0).after(tokens));
            return inline ? List.of() : bars;
        }
    }

    private Sheet() {}

    static List<Row> of(List<List<Token>> lines) {
        // A word processor may put a blank line after every line.
        int spacing = IntStream.range(1, lines.size())
                .map(at -> distance(lines, at))
                .filter(distance -> distance > 0)
                .min()
                .orElse(1);
        List<Row> rows = IntStream.range(0, lines.size())
                .mapToObj(at -> new Row(lines.get(at), at == 0 || distance(lines, at) > spacing))
                .toList();
        return joined(stacked(rows));
    }

    private static int distance(List<List<Token>> lines, int at) {
        return lines.get(at).get(0).line() - Lines.last(lines.get(at - 1)).line();
    }

    private static List<Row> stacked(List<Row> rows) {
        List<Row> stacked = new ArrayList<>();
        int done = 0;
        for (int at = 0; at + 1 < rows.size(); at++) {
            int columns = rows.get(at).bars().size();
            if (columns > 1 && columns <= MOST_COLUMNS && at >= done) {
                int top = at;
                while (top > done
                        && !rows.get(top).apart()
                        && (top < 2 || rows.get(top - 2).bar().isEmpty())) {
                    top--;
                }
                stacked.addAll(rows.subList(done, top));
                done = at + 2;
                for (int column = 0; column < columns; column++) {
                    stacked.addAll(column(rows.subList(top, done), rows.get(at), column));
                }
            }
        }
        stacked.addAll(rows.subList(done, rows.size()));
        return stacked;
    }

    private static List<Row> column(List<Row> rows, Row barRow, int column) {
        List<Bar> bars = barRow.bars();
        List<Row> found = new ArrayList<>();
        for (Row row : rows) {
            List<Token> tokens =
                    row.equals(barRow) ? besideBar(row.tokens(), bars, column) : under(row.tokens(), barRow, column);
            if (!tokens.isEmpty()) {
                found.add(new Row(tokens, found.isEmpty()));
            }
        }
        return found;
    }

    private static List<Token> besideBar(List<Token> line, List<Bar> bars, int column) {
        return line.subList(
                column == 0 ? 0 : bars.get(column).from(),
                column + 1 == bars.size() ? line.size() : bars.get(column + 1).from());
    }

    /** Each run of tokens between wide gaps goes to the bar that is nearest its middle. */
    private static List<Token> under(List<Token> line, Row barRow, int column) {
        List<Bar> bars = barRow.bars();
        List<Token> tokens = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= line.size(); to++) {
            if (to == line.size() || Lines.isAfterAGap(line, to)) {
                int middle = (Lines.start(line.get(from)) + Lines.end(line.get(to - 1))) / 2;
                Bar nearest =
                        Collections.min(bars, Comparator.comparingInt(bar -> bar.distance(barRow.tokens(), middle)));
                if (nearest.equals(bars.get(column))) {
                    tokens.addAll(line.subList(from, to));
                }
                from = to;
            }
        }
        return tokens;
    }

    private static List<Row> joined(List<Row> rows) {
        List<Row> joined = new ArrayList<>();
        for (Row row : rows) {
            int last = joined.size() - 1;
            if (last >= 0 && continues(joined.get(last), row)) {
                Row first = joined.get(last);
                boolean firstCase = Lines.last(first.tokens()).is("with")
                        && row.tokens().get(0).is("|");
                List<Token> rest =
                        row.tokens().subList(firstCase ? 1 : 0, row.tokens().size());
                joined.set(last, new Row(Lines.joined(first.tokens(), rest), first.apart()));
            } else {
                joined.add(row);
            }
        }
        return joined;
    }

    private static boolean continues(Row first, Row second) {
        if (first.tokens().size() > Parser.MOST_TOKENS
                || first.bar().isPresent()
                || second.bar().isPresent()) {
            return false;
        }
        Token end = Lines.last(first.tokens());
        Token start = second.tokens().get(0);
        boolean openIf = Set.of("if", "si").contains(first.tokens().get(0).folded())
                && Lines.SEPARATORS.contains(start.folded());
        return Stream.of("->", "::=", "|", "with").anyMatch(end::is)
                || Stream.of("->", "|").anyMatch(start::is)
                || Lines.CONSEQUENCES.contains(start.folded())
                || Lines.CONSEQUENCES.contains(end.folded())
                || openIf;
    }
}
