package grader.grading.trace;

import grader.lang.program.SmallSteps;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Cuts a layout into steps, and reads each by itself, so that one bad line does not void the others. */
record TraceReader<S>(SmallSteps<S> rules, S start, Predicate<S> isRight) {
    static final Text A_TERM = new Text("a term", "un terme");

    static final int MOST_LINES = 300;
    private static final int MOST_JOINED_LINES = 30;
    private static final Pattern RULE_NAME = Pattern.compile("let|rec|beta|β|delta|δ|op|arith\\w*|ifz|match|[-+*/]");
    private static final Text TOO_MANY = new Text("a trace of more than {0} steps", "une trace de plus de {0} étapes");

    /** Where a text can be read in two ways, it takes the one that is on the right trace. */
    static <S> TraceReader<S> along(SmallSteps<S> rules, Road<S> road) {
        return new TraceReader<>(
                rules, road.here(), state -> rules.same(state, road.here()) || road.distanceTo(state) > 0);
    }

    /** Throws a {@link Fault} when nothing can be read, or nothing but the program itself. */
    List<Line<S>> read(Layout layout) {
        List<List<Token>> pieces = cut(layout);
        if (pieces.isEmpty()) {
            throw new Tokens(layout.prose()).expected(A_TERM);
        }
        if (pieces.size() > MOST_LINES) {
            throw tooLong(pieces.get(MOST_LINES).get(0).position());
        }
        List<Line<S>> lines = new ArrayList<>();
        int next = 0;
        while (next < pieces.size()) {
            int most = layout.rowsSeparate() ? Math.min(MOST_JOINED_LINES, pieces.size() - next) : 1;
            int taken = piecesOfOneTerm(pieces.subList(next, next + most));
            lines.add(withoutRuleName(joined(pieces.subList(next, next + taken))));
            next += taken;
        }
        requireAStep(lines);
        return lines;
    }

    static Fault tooLong(Position at) {
        return new Fault(Fault.Kind.LIMIT, at, TOO_MANY.with(MOST_LINES));
    }

    private void requireAStep(List<Line<S>> lines) {
        if (lines.stream().anyMatch(line -> line instanceof Line.Read<S> read && !rules.same(read.state(), start))) {
            return;
        }
        for (Line<S> line : lines) {
            if (line instanceof Line.Unreadable<S> unreadable) {
                throw unreadable.fault();
            }
        }
    }

    private List<List<Token>> cut(Layout layout) {
        List<List<Token>> pieces = new ArrayList<>();
        List<Token> piece = new ArrayList<>();
        for (List<Token> row : layout.rows()) {
            for (int i = 0; i < row.size(); i++) {
                boolean separator = row.get(i).is("->") && !rules.ownsArrow(piece);
                if (separator || (i == 0 && layout.rowsSeparate())) {
                    pieces.add(piece);
                    piece = new ArrayList<>();
                }
                if (!separator) {
                    piece.add(row.get(i));
                }
            }
        }
        pieces.add(piece);
        pieces.removeIf(List::isEmpty);
        return pieces;
    }

    /**
     * A row that breaks off, as after {@code in}, goes on in the rows that complete it. When the next row is a term of
     * the right trace by itself, the one before was only cut short.
     */
    private int piecesOfOneTerm(List<List<Token>> pieces) {
        for (int count = 1; count <= pieces.size(); count++) {
            List<Token> tokens = joined(pieces.subList(0, count));
            Line<S> line = parse(tokens);
            if (!(line instanceof Line.Unreadable<S> unreadable)) {
                return count == 1 || isOnTheRoad(line) || !isOnTheRoad(parse(pieces.get(1))) ? count : 1;
            }
            if (!unreadable
                    .fault()
                    .position()
                    .equals(new Tokens(tokens).peek(tokens.size()).position())) {
                return 1;
            }
        }
        return 1;
    }

    /** A step may end in the name of its rule, as in {@code (beta)} or {@code [let]}. */
    private Line<S> withoutRuleName(List<Token> tokens) {
        Line<S> whole = parse(tokens);
        int open = tokens.size() - 3;
        if (open < 1 || !RULE_NAME.matcher(tokens.get(open + 1).folded()).matches() || isOnTheRoad(whole)) {
            return whole;
        }
        String brackets = tokens.get(open).text() + tokens.get(open + 2).text();
        return brackets.equals("()") || brackets.equals("[]") ? parse(tokens.subList(0, open)) : whole;
    }

    private boolean isOnTheRoad(Line<S> line) {
        return line instanceof Line.Read<S> read && isRight.test(read.state());
    }

    private static List<Token> joined(List<List<Token>> pieces) {
        return pieces.size() == 1
                ? pieces.get(0)
                : pieces.stream().flatMap(List::stream).toList();
    }

    private Line<S> parse(List<Token> tokens) {
        try {
            return new Line.Read<>(tokens, rules.read(new Tokens(tokens)));
        } catch (Fault fault) {
            return new Line.Unreadable<>(tokens, fault);
        }
    }
}
