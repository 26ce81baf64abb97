package grader.grading.signtable;

import grader.grading.signtext.Cursor;
import grader.grading.signtext.SignSpelling;
import grader.lang.sign.Sign;
import grader.lang.source.Position;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A line of a grid, cut into cells.
 *
 * @param piped whether it has the pipes of a Markdown table
 */
record GridLine(List<Cell> cells, boolean piped) {
    private static final Set<String> BORDERS = Set.of("|", ",", ";", ";;", "&", "║", "┃");
    private static final Set<String> IGNORED = Set.of(":", "=", "->", ".", "(", ")");
    private static final Set<String> PLACEHOLDERS = Set.of("?", "_", "...");
    private static final Pattern DRAWING = Pattern.compile("[-=+|:_\\p{InBoxDrawing}]+");

    /** What stands in one place of a grid. */
    sealed interface Cell {
        Token token();
    }

    record Filled(Sign sign, Token token) implements Cell {}

    /** Left empty, or still holding a placeholder. */
    record Blank(Token token) implements Cell {}

    record Other(Token token) implements Cell {}

    static GridLine of(List<Token> tokens) {
        Cursor cursor = new Cursor(tokens);
        List<Cell> cells = new ArrayList<>();
        while (!cursor.atEnd()) {
            Token token = cursor.peek();
            Optional<Sign> sign = SignSpelling.read(cursor);
            if (sign.isPresent()) {
                cells.add(new Filled(sign.get(), token));
            } else if (cursor.accept(BORDERS)) {
                // Spaces tell an empty cell from the double bar that may follow a label.
                boolean doubleBar = token.is("|") && !cursor.peek().spaced();
                if (!cells.isEmpty() && (token.is(";;") || (cursor.peek().is(token.text()) && !doubleBar))) {
                    cells.add(new Blank(token));
                }
            } else if (!cursor.accept(IGNORED)) {
                cells.add(cursor.at(PLACEHOLDERS) ? new Blank(token) : new Other(token));
                cursor.next();
            }
        }
        return new GridLine(cells, tokens.stream().anyMatch(token -> token.is("|")));
    }

    /** Whether the line is only drawn, as {@code |---|:-:|} and {@code +====+} are. */
    static boolean isRule(List<Token> tokens) {
        boolean stroke = false;
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);

            if (!DRAWING.matcher(token.text()).matches()) {
                return false;
            }
            boolean prolongs = at > 0 && !token.spaced() && isStroke(token) && isStroke(tokens.get(at - 1));
            stroke |= prolongs || token.is("─") || token.is("═") || token.text().startsWith("__");
        }
        return stroke;
    }

    private static boolean isStroke(Token token) {
        return token.is("-") || token.is("=") || token.is(":") || token.is("::");
    }

    /** Whether it is part of the grid, and not a title or a sentence. */
    boolean isMostlySigns() {
        long others = cells.stream().filter(Other.class::isInstance).count();
        return cells.size() - others >= Math.max(2, others);
    }

    int width() {
        return cells.size();
    }

    Optional<Sign> signAt(int index) {
        return cells.get(index) instanceof Filled filled ? Optional.of(filled.sign()) : Optional.empty();
    }

    /** The signs after the last cell that is not one. In a header, what comes before them is the corner. */
    List<Sign> trailingSigns() {
        List<Sign> signs = new ArrayList<>();
        for (Cell cell : cells) {
            if (cell instanceof Filled filled) {
                signs.add(filled.sign());
            } else {
                signs.clear();
            }
        }
        return signs;
    }

    Position position() {
        return cells.get(0).token().position();
    }
}
