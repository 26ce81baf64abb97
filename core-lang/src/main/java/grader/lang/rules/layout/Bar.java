package grader.lang.rules.layout;

import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The tokens of a line that draw a bar, from one index up to another. */
record Bar(int from, int to) {
    private static final int SHORTEST = 3;
    private static final Pattern STROKE = Pattern.compile("[-_=─━═―⎯\\u0304\\u0305]+");

    static List<Bar> in(List<Token> line) {
        List<Bar> bars = new ArrayList<>();
        for (int from = 0; from < line.size(); from++) {
            int to = from;
            while (to < line.size() && isStroke(line.get(to)) && (to == from || continues(line, to))) {
                to++;
            }
            int shortest = from == 0 && to == line.size() ? 1 : SHORTEST;
            if (to > from && Lines.end(line.get(to - 1)) - Lines.start(line.get(from)) >= shortest) {
                bars.add(new Bar(from, to));
                from = to - 1;
            }
        }
        return bars;
    }

    private static boolean isStroke(Token token) {
        return !Character.isLetterOrDigit(token.text().charAt(0))
                && STROKE.matcher(token.text()).matches();
    }

    /** An overline is read as a space and an accent, and a dashed bar has a space around each stroke. */
    private static boolean continues(List<Token> line, int at) {
        boolean dashed = line.stream().limit(SHORTEST + 1).allMatch(token -> token.is("-"))
                && line.size() > SHORTEST
                && line.get(1).spaced();
        return !line.get(at).spaced()
                || dashed
                || Character.getType(line.get(at).text().charAt(0)) == Character.NON_SPACING_MARK;
    }

    List<Token> before(List<Token> line) {
        return line.subList(0, from);
    }

    List<Token> after(List<Token> line) {
        return line.subList(to, line.size());
    }

    /** How far a column is from the bar's. */
    int distance(List<Token> line, int column) {
        return Math.max(0, Math.max(Lines.start(line.get(from)) - column, column - Lines.end(line.get(to - 1))));
    }
}
