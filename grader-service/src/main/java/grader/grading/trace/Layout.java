package grader.grading.trace;

import grader.lang.source.Lexer;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One way to cut an answer into steps. People lay a trace out in many ways, and some of their marks, such as a dash,
 * could also start a term, so an answer has several layouts and is marked in the one that suits it.
 *
 * @param rows the lines of the answer, each with at least one token
 * @param rowsSeparate whether the end of a row ends a step, as an arrow always does
 * @param prose the first word of each heading or closing sentence that was left out
 */
record Layout(List<List<Token>> rows, boolean rowsSeparate, List<Token> prose) {
    private static final int LONGEST_MARKER = 4;
    private static final Set<String> MARKER_WORDS = Set.of("step", "etape", "ε", "to", "rightarrow");

    /** The standard layout first. {@code vocabulary} holds the folded words of the right trace. */
    static List<Layout> allOf(String answer, Set<String> vocabulary) {
        List<List<Token>> rows = Lexer.read(answer).lines().stream()
                .filter(line -> !(line.at("`") && line.peek(1).is("`")))
                .map(Tokens::rest)
                .toList();
        List<Layout> layouts = new ArrayList<>();
        if (rows.stream().anyMatch(row -> row.get(0).is("->"))) {
            layouts.add(withoutProse(rows, false, vocabulary));
        }
        layouts.add(withoutProse(rows, true, vocabulary));
        for (List<String> marker : markers(rows)) {
            layouts.add(withoutProse(
                    rows.stream().map(row -> withArrowFor(marker, row)).toList(), false, vocabulary));
        }
        return layouts;
    }

    /** The shapes of a bullet, number or odd arrow that at least half of the rows, and two or more, start with. */
    private static List<List<String>> markers(List<List<Token>> rows) {
        Map<List<String>, Integer> counts = new LinkedHashMap<>();
        for (List<Token> row : rows) {
            for (int length = 1;
                    length < row.size() && length <= LONGEST_MARKER && isMarker(row.get(length - 1));
                    length++) {
                counts.merge(shape(row, length), 1, Integer::sum);
            }
        }
        counts.values().removeIf(count -> count < 2 || 2 * count < rows.size());
        counts.remove(List.of("->"));
        return List.copyOf(counts.keySet());
    }

    private static boolean isMarker(Token token) {
        return token.kind() != Token.Kind.WORD || MARKER_WORDS.contains(token.folded());
    }

    private static List<String> shape(List<Token> row, int length) {
        return row.stream()
                .limit(length)
                .map(token -> token.kind() == Token.Kind.NUMBER ? "0" : token.folded())
                .toList();
    }

    private static List<Token> withArrowFor(List<String> marker, List<Token> row) {
        if (!shape(row, marker.size()).equals(marker)) {
            return row;
        }
        Token arrow = new Token(Token.Kind.SYMBOL, "->", row.get(0).position(), true);
        return Stream.concat(Stream.of(arrow), row.stream().skip(marker.size())).toList();
    }

    private static Layout withoutProse(List<List<Token>> rows, boolean rowsSeparate, Set<String> vocabulary) {
        int from = 0;
        int to = rows.size();
        while (from < to && isProse(rows.get(from), vocabulary)) {
            from++;
        }
        while (from < to && isProse(rows.get(to - 1), vocabulary)) {
            to--;
        }
        List<Token> prose = Stream.concat(rows.subList(0, from).stream(), rows.subList(to, rows.size()).stream())
                .map(row -> row.get(0))
                .toList();
        return new Layout(rows.subList(from, to), rowsSeparate, prose);
    }

    private static boolean isProse(List<Token> row, Set<String> vocabulary) {
        return Character.isUpperCase(row.get(0).text().charAt(0))
                && !vocabulary.contains(row.get(0).folded());
    }
}
