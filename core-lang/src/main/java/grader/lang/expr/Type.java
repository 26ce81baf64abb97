package grader.lang.expr;

import grader.lang.program.Datum;
import grader.lang.source.Text;
import grader.lang.source.Tokens;
import java.util.Locale;

/** The types of values. */
enum Type {
    INT,
    BOOL;

    private static final Text A_TYPE = new Text("a type, `int` or `bool`", "un type, `int` ou `bool`");

    static Type of(Datum value) {
        return value instanceof Datum.Bool ? BOOL : INT;
    }

    /** The course writes both {@code nat} and {@code int}. */
    static Type read(Tokens tokens) {
        if (tokens.accept("int", "nat", "integer", "entier")) {
            return INT;
        }
        if (tokens.accept("bool", "boolean", "booléen", "booleen")) {
            return BOOL;
        }
        throw tokens.expected(A_TYPE);
    }

    String show() {
        return name().toLowerCase(Locale.ROOT);
    }
}
