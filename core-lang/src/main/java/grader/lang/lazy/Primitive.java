package grader.lang.lazy;

import grader.lang.source.Operator;
import grader.lang.source.Token;
import java.util.Optional;

/** The constants of the language. They are curried, and act once they have all their arguments. */
enum Primitive {
    ADD("+", 2, 2),
    SUB("-", 2, 2),
    MUL("*", 2, 2),
    DIV("/", 2, 2),
    IFZ("ifz", 3, 1),
    AFFICHE("affiche", 1, 1),
    CONS("::", 2, 0),
    NIL("[]", 0, 0);

    static final int MOST_ARGUMENTS = 3;

    private final String spelling;
    private final int arity;
    private final int forced;

    Primitive(String spelling, int arity, int forced) {
        this.spelling = spelling;
        this.arity = arity;
        this.forced = forced;
    }

    static Optional<Primitive> spelledBy(Token token) {
        for (Primitive primitive : values()) {
            if (token.is(primitive.spelling)) {
                return Optional.of(primitive);
            }
        }
        return Optional.empty();
    }

    String spelling() {
        return spelling;
    }

    int arity() {
        return arity;
    }

    /** How many of its first arguments it evaluates, each to an integer. */
    int forced() {
        return forced;
    }

    boolean isArithmetic() {
        return this == ADD || this == SUB || this == MUL || this == DIV;
    }

    /** Whether it can also be written between its arguments. */
    boolean isInfix() {
        return isArithmetic() || this == CONS;
    }

    /** Only for an arithmetic primitive. */
    Operator operator() {
        return Operator.ofSymbol(spelling).orElseThrow();
    }
}
