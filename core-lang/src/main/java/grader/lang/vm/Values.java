package grader.lang.vm;

import grader.lang.program.Datum;
import grader.lang.source.Budget;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;

/** Integers and booleans, as expressions and machines read and hold them. */
public final class Values {
    /** A number and its box take about two cells of the Java heap. */
    private static final int CELLS_PER_VALUE = 2;

    private static final Text A_VALUE = new Text("an integer, `true` or `false`", "un entier, `true` ou `false`");

    private Values() {}

    /** Reads a value that makes up all the tokens, as a student writes it. */
    public static Datum readWhole(Tokens tokens) {
        Datum value = read(tokens);
        tokens.accept(".");
        tokens.expectEnd();
        return value;
    }

    static Datum read(Tokens tokens) {
        boolean parenthesised = tokens.accept("(");
        Datum value = bare(tokens);
        if (parenthesised) {
            tokens.expect(")");
        }
        return value;
    }

    private static Datum bare(Tokens tokens) {
        if (tokens.accept("true", "vrai")) {
            return new Datum.Bool(true);
        }
        if (tokens.accept("false", "faux")) {
            return new Datum.Bool(false);
        }
        if (!tokens.at("-") && tokens.peek().kind() != Token.Kind.NUMBER) {
            throw tokens.expected(A_VALUE);
        }
        return new Datum.Int(tokens.integer());
    }

    public static boolean isPlain(Datum value) {
        return value instanceof Datum.Int || value instanceof Datum.Bool;
    }

    /** What a budget is charged for holding or showing it. */
    public static int cells(Datum value) {
        return CELLS_PER_VALUE + (value instanceof Datum.Int number ? Budget.extraCells(number.value()) : 0);
    }
}
