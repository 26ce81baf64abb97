package grader.mips.assembler;

import grader.mips.assembler.Token.Kind;
import java.util.List;

/** A cursor over the tokens of one statement. Past the last, it gives {@link Kind#END}. */
final class Tokens {
    private final List<Token> tokens;
    private int next;

    Tokens(List<Token> tokens) {
        this.tokens = tokens;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        if (next + ahead < tokens.size()) {
            return tokens.get(next + ahead);
        }
        return tokens.isEmpty() ? Token.START : Token.START.movedTo(tokens.get(tokens.size() - 1), true);
    }

    Token take() {
        Token token = peek();
        next++;
        return token;
    }

    boolean at(Kind kind) {
        return next < tokens.size() && tokens.get(next).is(kind);
    }

    boolean skip(Kind kind) {
        boolean found = at(kind);
        if (found) {
            next++;
        }
        return found;
    }

    Token expect(Kind kind) {
        if (!at(kind)) {
            throw Mistakes.expected(kind, peek());
        }
        return take();
    }

    /** Whether another operand follows. Commas mean nothing: they may be left out, doubled or trailing. */
    boolean hasOperand() {
        while (at(Kind.COMMA)) {
            next++;
        }
        return next < tokens.size();
    }

    void expectEnd() {
        if (hasOperand()) {
            throw Mistakes.unexpected(peek());
        }
    }

    List<Token> rest() {
        return tokens.subList(Math.min(next, tokens.size()), tokens.size());
    }
}
