package grader.grading.signtext;

import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** A place in one line of an answer. Unlike {@link Tokens} it can go back, for text that has several readings. */
public final class Cursor {
    /** Quotes and the marks of Markdown and LaTeX, which never change what a line says. */
    private static final Set<String> DECORATIONS = Set.of("`", "'", "\"", "$", "{", "}", "[", "]", "\\");

    private final List<Token> tokens;
    private final Token end;
    private int index;

    /** The list is not empty. */
    public Cursor(List<Token> tokens) {
        this.tokens = List.copyOf(tokens);
        this.end = new Tokens(tokens.subList(tokens.size() - 1, tokens.size())).peek(1);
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

    /** A token's text in lower case and without accents. */
    public static String folded(Token token) {
        String text = token.text();
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80) {
                return token.folded();
            }
        }
        return text.toLowerCase(Locale.ROOT);
    }

    public Token peek() {
        return peek(0);
    }

    /** Looks back when negative. Off the line on either side, it gives the end. */
    public Token peek(int ahead) {
        return index + ahead >= 0 && index + ahead < tokens.size() ? tokens.get(index + ahead) : end;
    }

    public Token next() {
        Token token = peek();
        index = Math.min(index + 1, tokens.size());
        return token;
    }

    public boolean atEnd() {
        return index == tokens.size();
    }

    public boolean at(Set<String> foldedSpellings) {
        return foldedSpellings.contains(folded(peek()));
    }

    public boolean accept(Set<String> foldedSpellings) {
        boolean found = at(foldedSpellings);
        if (found) {
            next();
        }
        return found;
    }

    public boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            next();
        }
        return found;
    }

    /** Reads as many of these as there are, and says whether there was one. */
    public boolean skip(Set<String> foldedSpellings) {
        int start = index;
        while (at(foldedSpellings)) {
            next();
        }
        return index > start;
    }

    /** The place, for {@link #reset}. */
    public int mark() {
        return index;
    }

    public void reset(int mark) {
        index = mark;
    }

    /** Whether a reading succeeds from here. The cursor does not move. */
    public boolean sees(BooleanSupplier reading) {
        int start = index;
        boolean succeeded = reading.getAsBoolean();
        index = start;
        return succeeded;
    }

    /** A syntax error at the next token. */
    public Fault expected(Text what) {
        int last = Math.min(index, tokens.size() - 1);
        Tokens here = new Tokens(tokens.subList(last, last + 1));
        if (atEnd()) {
            here.next();
        }
        return here.expected(what);
    }
}
