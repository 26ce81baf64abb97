package grader.grading.signtext;

import grader.lang.source.Lexer;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** The tokens of one line of an answer, for text that is part prose and has several readings. */
public final class Cursor extends Tokens {
    /** Quotes and the marks of Markdown and LaTeX, which never change what a line says. */
    private static final Set<String> DECORATIONS = Set.of("`", "'", "\"", "$", "{", "}", "[", "]", "\\");

    public Cursor(List<Token> tokens) {
        super(tokens);
    }

    /** The tokens of each line that says something, without decorations. */
    public static List<List<Token>> linesOf(String answer) {
        List<List<Token>> lines = new ArrayList<>();
        for (Tokens line : Lexer.read(answer).lines()) {
            List<Token> kept = undecorated(line.rest());
            if (!kept.isEmpty()) {
                lines.add(kept);
            }
        }
        return lines;
    }

    private static List<Token> undecorated(List<Token> line) {
        List<Token> kept = new ArrayList<>();
        for (int at = 0; at < line.size(); at++) {
            boolean bold = isDoubleStar(line, at) || isDoubleStar(line, at - 1);
            if (!bold && !DECORATIONS.contains(line.get(at).text())) {
                boolean quoted = at > 0 && line.get(at - 1).is("'");
                kept.add(quoted ? withoutClosingQuote(line.get(at)) : line.get(at));
            }
        }
        return kept;
    }

    /** The lexer takes a closing quote for the prime of a name. */
    private static Token withoutClosingQuote(Token token) {
        String text = token.text();
        return text.endsWith("'")
                ? new Token(token.kind(), text.substring(0, text.length() - 1), token.position(), token.spaced())
                : token;
    }

    private static boolean isDoubleStar(List<Token> line, int at) {
        if (at < 0 || at + 1 >= line.size()) {
            return false;
        }
        Token second = line.get(at + 1);
        return line.get(at).is("*") && second.is("*") && !second.spaced();
    }

    public boolean at(Set<String> foldedSpellings) {
        return foldedSpellings.contains(peek().folded());
    }

    public boolean accept(Set<String> foldedSpellings) {
        boolean found = at(foldedSpellings);
        if (found) {
            next();
        }
        return found;
    }

    /** Reads as many of these as there are, and says whether there was one. */
    public boolean skip(Set<String> foldedSpellings) {
        int start = mark();
        while (at(foldedSpellings)) {
            next();
        }
        return mark() > start;
    }

    /** Whether a reading succeeds from here. The cursor does not move. */
    public boolean sees(BooleanSupplier reading) {
        int start = mark();
        boolean succeeded = reading.getAsBoolean();
        reset(start);
        return succeeded;
    }
}
