package grader.grading.trace;

import grader.lang.program.SmallSteps;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts an answer into steps, and reads each by itself, so that one bad line does not void the others. */
record TraceReader<S>(SmallSteps<S> rules, Road<S> road) {
    private static final int MOST_LINES = 300;
    private static final int MOST_JOINED_LINES = 30;
    private static final Set<String> HEADINGS = Set.of("question", "exercise", "exercice", "answer", "reponse");
    private static final Text A_TERM = new Text("a term", "un terme");
    private static final Text TOO_MANY = new Text("a trace of more than {0} steps", "une trace de plus de {0} étapes");

    /** Throws a {@link Fault} when no step at all can be read. */
    List<Line<S>> read(String answer) {
        List<List<Token>> rows = rowsOf(answer);
        boolean arrowsSeparate = startsWithArrows(rows);
        List<List<Token>> pieces = cut(rows, arrowsSeparate);
        if (pieces.isEmpty()) {
            throw new Tokens(List.of()).expected(A_TERM);
        }
        if (pieces.size() > MOST_LINES) {
            throw new Fault(Fault.Kind.LIMIT, pieces.get(MOST_LINES).get(0).position(), TOO_MANY.with(MOST_LINES));
        }
        List<Line<S>> lines = readPieces(pieces, arrowsSeparate);
        if (lines.stream().noneMatch(Line.Read.class::isInstance)) {
            throw ((Line.Unreadable<S>) lines.get(0)).fault();
        }
        return lines;
    }

    /** The lines of the answer, less a heading, Markdown's code fences and the numbers of a list. */
    private static List<List<Token>> rowsOf(String answer) {
        List<List<Token>> rows = new ArrayList<>();
        int unclosed = 0;
        for (Tokens line : Lexer.read(answer).lines()) {
            boolean heading = rows.isEmpty() && isHeading(line);
            boolean fence = line.at("`") && line.peek(1).is("`");
            if (heading || fence) {
                continue;
            }
            boolean numbered = line.peek().kind() == Token.Kind.NUMBER
                    && line.rest().size() > 2
                    && (line.peek(1).is(".")
                            || line.peek(1).is(":")
                            || (line.peek(1).is(")") && unclosed <= 0));
            List<Token> row = line.rest().subList(numbered ? 2 : 0, line.rest().size());
            unclosed += count(row, "(") - count(row, ")");
            rows.add(row);
        }
        return rows;
    }

    private static boolean isHeading(Tokens line) {
        return HEADINGS.contains(line.peek().folded())
                && line.rest().stream().skip(1).noneMatch(token -> token.kind() == Token.Kind.WORD);
    }

    private static int count(List<Token> row, String symbol) {
        return (int) row.stream().filter(token -> token.is(symbol)).count();
    }

    private static boolean startsWithArrows(List<List<Token>> rows) {
        return rows.stream().anyMatch(row -> row.get(0).is("->"));
    }

    private List<List<Token>> cut(List<List<Token>> rows, boolean arrowsSeparate) {
        List<List<Token>> pieces = new ArrayList<>();
        List<Token> piece = new ArrayList<>();
        for (List<Token> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                boolean separator = row.get(i).is("->") && !rules.ownsArrow(piece);
                if (separator || (i == 0 && !arrowsSeparate)) {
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

    private List<Line<S>> readPieces(List<List<Token>> pieces, boolean arrowsSeparate) {
        List<Line<S>> lines = new ArrayList<>();
        int next = 0;
        while (next < pieces.size()) {
            Line<S> line = parse(pieces.get(next));
            int taken = 1;
            if (!arrowsSeparate && !isOnTheRoad(line)) {
                taken = piecesOfOneTerm(pieces.subList(next, Math.min(pieces.size(), next + MOST_JOINED_LINES)));
            }
            lines.add(taken == 1 ? line : parse(joined(pieces.subList(next, next + taken))));
            next += taken;
        }
        return lines;
    }

    /**
     * Without arrows a term takes one line. Yet lines that only together spell a term of the right trace, such as the
     * program copied from the statement, can mean nothing else.
     */
    private int piecesOfOneTerm(List<List<Token>> pieces) {
        for (int count = 2; count <= pieces.size(); count++) {
            if (isOnTheRoad(parse(joined(pieces.subList(0, count))))) {
                return count;
            }
        }
        return 1;
    }

    private boolean isOnTheRoad(Line<S> line) {
        return line instanceof Line.Read<S> read
                && (rules.same(read.state(), road.here()) || road.distanceTo(read.state()) > 0);
    }

    private static List<Token> joined(List<List<Token>> pieces) {
        return pieces.stream().flatMap(List::stream).toList();
    }

    private Line<S> parse(List<Token> tokens) {
        try {
            return new Line.Read<>(tokens, rules.read(new Tokens(tokens)));
        } catch (Fault fault) {
            return new Line.Unreadable<>(tokens, fault);
        }
    }
}
