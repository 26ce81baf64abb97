package grader.grading.signtable;

import grader.grading.signtext.Cursor;
import grader.grading.signtext.SignSpelling;
import grader.lang.sign.Sign;
import grader.lang.source.Fault;
import grader.lang.source.Operator;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a line of equations, such as {@code Pos + Neg = Top} or {@code add(Pos, Neg) -> Top}. */
final class EquationReader {
    private static final Set<String> EQUALS = Set.of("=", "->", ":=");
    private static final Set<String> DELIMITERS = Set.of(",", ";", ";;", ".", "|");
    private static final Text END_OF_EQUATION = new Text("nothing after the sign", "une fin de ligne après le signe");

    /** The most tokens in a bullet or an item's number. */
    private static final int LONGEST_BULLET = 2;

    private final List<Token> tokens;
    private final Cursor cursor;
    private final Operator operator;
    private final Reading reading;

    EquationReader(List<Token> tokens, Operator operator, Reading reading) {
        this.tokens = tokens;
        this.cursor = new Cursor(tokens);
        this.operator = operator;
        this.reading = reading;
    }

    /** Whether the line has an equals sign or a colon, further on than the one that may follow a row's label. */
    boolean suitsLine() {
        boolean equals = tokens.stream().skip(2).anyMatch(token -> EQUALS.contains(token.text()));
        boolean colon = tokens.stream().skip(2).anyMatch(token -> token.is(":"));
        return equals || (colon && cursor.sees(() -> attempt().isPresent()));
    }

    void read() {
        while (!cursor.atEnd()) {
            attempt().ifPresentOrElse(reading.entries()::add, this::reportAndSkip);
            cursor.skip(DELIMITERS);
        }
    }

    /** A bullet may look like a sign, so the equation is tried first with none, then after one. */
    private Optional<Entry> attempt() {
        int start = cursor.mark();
        for (int bullet = 0; bullet <= LONGEST_BULLET; bullet++) {
            cursor.reset(start + bullet);
            Token first = cursor.peek();
            try {
                return Optional.of(equation());
            } catch (Fault notFromHere) {
                if (first.kind() == Token.Kind.WORD || first.kind() == Token.Kind.END) {
                    break;
                }
            }
        }
        cursor.reset(start);
        return Optional.empty();
    }

    private void reportAndSkip() {
        int start = cursor.mark();
        Optional<Sign> row = SignSpelling.read(cursor);
        cursor.reset(start);
        try {
            equation();
        } catch (Fault fault) {
            reading.garbled().add(new Reading.Garbled(row, fault));
        }
        while (!cursor.atEnd() && !cursor.at(DELIMITERS)) {
            cursor.next();
        }
    }

    private Entry equation() {
        int line = cursor.peek().line();
        String name = Spelling.of(operator);
        boolean prefix = cursor.accept(name) || cursor.accept("sign_" + name);
        boolean parenthesised = cursor.accept("(");
        Sign left = SignSpelling.expect(cursor);
        boolean infix =
                !prefix && (cursor.accept(operator.symbol()) || (operator == Operator.MUL && cursor.accept("x")));
        if (!infix && !cursor.accept(",") && !prefix) {
            throw cursor.expected(Text.of("`" + operator.symbol() + "`"));
        }
        Sign right = SignSpelling.expect(cursor);
        if (parenthesised && !cursor.accept(")")) {
            throw cursor.expected(Text.of("`)`"));
        }
        if (!cursor.accept(EQUALS) && !cursor.accept(":")) {
            throw cursor.expected(Text.of("`=`"));
        }
        Sign result = SignSpelling.expect(cursor);
        if (!atEndOfEquation() || cursor.sees(this::readsSecondResult)) {
            throw cursor.expected(END_OF_EQUATION);
        }
        return new Entry(left, right, result, line);
    }

    private boolean atEndOfEquation() {
        return cursor.atEnd() || cursor.at(DELIMITERS);
    }

    private boolean readsSecondResult() {
        return cursor.skip(DELIMITERS) && SignSpelling.read(cursor).isPresent() && cursor.atEnd();
    }
}
