package grader.grading.heap;

import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Lexer;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A place in the tokens of an answer, where line breaks matter. */
final class Cursor {
    private static final Text EXPECTED = new Text("expected {0}, found `{1}`", "{0} attendu, mais `{1}` trouvé");
    private static final Text EXPECTED_MORE = new Text("expected {0} after `{1}`", "{0} attendu après `{1}`");

    private final List<Token> tokens = new ArrayList<>();
    private int index;

    Cursor(String answer) {
        Tokens lexed = Lexer.read(answer.replaceAll("(?m)^[ \\t]*+```\\w*+[ \\t]*+$", ""));
        while (!lexed.atEnd()) {
            Token token = lexed.next();
            if (token.is("_|_")) {
                // Here it is two empty cells, and not the sign ⊥.
                Stream.of("?", "|", "?")
                        .forEach(part -> tokens.add(new Token(Token.Kind.SYMBOL, part, token.position(), true)));
            } else if (!token.is("`") && !token.is("$")) {
                tokens.add(token);
            }
        }
        Position end = tokens.isEmpty()
                ? Position.START
                : tokens.get(tokens.size() - 1).position();
        tokens.add(new Token(Token.Kind.END, "", end, true));
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(index + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        index += atEnd() ? 0 : 1;
        return token;
    }

    boolean at(String... spellings) {
        return Arrays.stream(spellings).anyMatch(peek()::is);
    }

    boolean accept(String... spellings) {
        boolean found = at(spellings);
        index += found ? 1 : 0;
        return found;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected(Text.of("`" + symbol + "`"));
        }
    }

    boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    /** Whether the last token that was read is the last of its line. */
    boolean atBreak() {
        return atEnd() || index == 0 || tokens.get(index - 1).line() < peek().line();
    }

    int mark() {
        return index;
    }

    void reset(int mark) {
        index = mark;
    }

    /** Whether a reading succeeds from here. It consumes nothing. */
    boolean sees(BooleanSupplier reading) {
        int start = index;
        boolean seen = reading.getAsBoolean();
        index = start;
        return seen;
    }

    /** Reads one token at least. */
    List<Token> restOfLine() {
        List<Token> line = new ArrayList<>();
        do {
            line.add(next());
        } while (!atBreak());
        return line;
    }

    List<Token> tokensFrom(int mark) {
        return tokens.subList(mark, index);
    }

    String textFrom(int mark) {
        StringBuilder text = new StringBuilder();
        tokensFrom(mark).forEach(token -> text.append(token.spaced() ? " " : "").append(token.text()));
        return text.toString().strip();
    }

    Fault expected(Text what) {
        return atBreak() && index > 0 ? fault(EXPECTED_MORE, what, tokens.get(index - 1)) : expectedHere(what);
    }

    Fault expectedHere(Text what) {
        return fault(EXPECTED, what, peek());
    }

    private static Fault fault(Text message, Text what, Token at) {
        return new Fault(Fault.Kind.SYNTAX, at.position(), message.with(what, Excerpt.of(at.text())));
    }
}
