package grader.lang.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A cursor over tokens, with the syntax errors that every parser raises. Past the last token it reads an end. */
public class Tokens {
    /** Reading a literal takes time that is quadratic in its length. */
    private static final int LONGEST_LITERAL = 10_000;

    private static final Text EXPECTED = new Text("expected {0}, found {1}", "on attend {0}, on trouve {1}");
    private static final Text NOTHING_MORE = new Text("nothing more", "la fin du texte");
    private static final Text AN_INTEGER = new Text("an integer", "un entier");
    private static final Text LONG_LITERAL =
            new Text("a number of more than {0} digits", "un nombre de plus de {0} chiffres");

    private final List<Token> tokens;
    private final Token end;
    private int index;

    public Tokens(List<Token> tokens) {
        this.tokens = List.copyOf(tokens);
        this.end = new Token(Token.Kind.END, "", tokens.isEmpty() ? Position.START : after(tokens), true);
    }

    private static Position after(List<Token> tokens) {
        Token last = tokens.get(tokens.size() - 1);
        return new Position(last.line(), last.position().column() + last.text().length());
    }

    /** The tokens that have not been read. */
    public List<Token> rest() {
        return tokens.subList(index, tokens.size());
    }

    /** The tokens that have not been read, one cursor for each line that has any. */
    public List<Tokens> lines() {
        List<Tokens> lines = new ArrayList<>();
        int start = index;
        for (int at = index + 1; at <= tokens.size(); at++) {
            if (at == tokens.size()
                    || tokens.get(at).line() != tokens.get(start).line()) {
                lines.add(new Tokens(tokens.subList(start, at)));
                start = at;
            }
        }
        return lines;
    }

    public Token peek() {
        return peek(0);
    }

    /** Looks back when negative. Off the tokens on either side, it gives the end. */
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

    /** The place, for {@link #reset}. */
    public int mark() {
        return index;
    }

    public void reset(int mark) {
        index = mark;
    }

    public boolean at(String spelling) {
        return peek().is(spelling);
    }

    /** Reads the next token if it has one of these spellings. */
    public boolean accept(String... spellings) {
        for (String spelling : spellings) {
            if (at(spelling)) {
                index++;
                return true;
            }
        }
        return false;
    }

    public void expect(String spelling) {
        if (!accept(spelling)) {
            throw expected(Text.of("`" + spelling + "`"));
        }
    }

    public void expectEnd() {
        if (!atEnd()) {
            throw expected(NOTHING_MORE);
        }
    }

    /** Reads an integer, with its minus sign if it has one. */
    public BigInteger integer() {
        boolean negative = accept("-");
        Token digits = peek();
        if (digits.kind() != Token.Kind.NUMBER) {
            throw expected(AN_INTEGER);
        }
        if (digits.text().length() > LONGEST_LITERAL) {
            throw new Fault(Fault.Kind.LIMIT, digits.position(), LONG_LITERAL.with(LONGEST_LITERAL));
        }
        BigInteger magnitude = new BigInteger(next().text());
        return negative ? magnitude.negate() : magnitude;
    }

    /** A syntax error at the next token. */
    public Fault expected(Text what) {
        return new Fault(Fault.Kind.SYNTAX, peek().position(), EXPECTED.with(what, describe(peek())));
    }

    private static Text describe(Token token) {
        if (token.kind() == Token.Kind.END) {
            return NOTHING_MORE;
        }
        int first = token.text().codePointAt(0);
        boolean unprintable = Character.isISOControl(first) || Character.getType(first) == Character.SURROGATE;
        return Text.of(unprintable ? String.format("U+%04X", first) : "`" + Excerpt.of(token.text()) + "`");
    }
}
