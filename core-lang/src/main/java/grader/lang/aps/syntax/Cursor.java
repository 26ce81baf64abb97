package grader.lang.aps.syntax;

import grader.lang.source.Budget;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.Set;

/** The tokens of a program, where case matters, and how deep the parser is in them. */
final class Cursor extends Tokens {
    private static final Set<String> RESERVED = Set.of(
            "CONST", "FUN", "REC", "VAR", "PROC", "ECHO", "SET", "IF", "WHILE", "CALL", "if", "and", "or", "int",
            "bool");
    private static final Text A_NAME = new Text("a name", "un nom");

    private int nesting;

    Cursor(Tokens tokens) {
        super(tokens.rest());
    }

    @Override
    public boolean at(String spelling) {
        return peek().text().equals(spelling);
    }

    Position position() {
        return peek().position();
    }

    /** Whether a parenthesis and this word come next. */
    boolean opens(String word) {
        return at("(") && peek(1).text().equals(word);
    }

    boolean atName() {
        String word = peek().text();
        return peek().kind() == Token.Kind.WORD
                && !RESERVED.contains(word)
                && !word.startsWith("_")
                && word.codePoints().allMatch(character -> character == '_' || Character.isLetterOrDigit(character));
    }

    boolean atNumber() {
        boolean negative = at("-") && !peek(1).spaced();
        return peek(negative ? 1 : 0).kind() == Token.Kind.NUMBER;
    }

    String name() {
        if (!atName()) {
            throw expected(A_NAME);
        }
        return next().text();
    }

    void descend() {
        Budget.checkNesting(++nesting, position());
    }

    void ascend() {
        nesting--;
    }
}
