package grader.lang.lazy;

import grader.lang.source.Budget;
import grader.lang.source.Position;

/** Shows a value. That evaluates the elements of a list, up to a number of them, since a list may be endless. */
final class ValueWriter {
    static final String FUNCTION = "<fun>";
    static final int MOST_ELEMENTS = 1000;

    private final Machine machine;
    private final Budget budget;
    private final Position at;
    private final StringBuilder out = new StringBuilder();
    private int elements;
    private int nesting;
    private boolean whole = true;

    ValueWriter(Machine machine, Budget budget, Position at) {
        this.machine = machine;
        this.budget = budget;
        this.at = at;
    }

    /** What has been written so far. */
    String text() {
        return out.toString();
    }

    boolean isWhole() {
        return whole;
    }

    void write(Value value) {
        if (value instanceof Value.Int integer) {
            String digits = integer.value().toString();
            budget.print(digits.length(), at);
            out.append(digits);
        } else if (value instanceof Value.Closure) {
            out.append(FUNCTION);
        } else {
            list(value);
        }
    }

    private void list(Value list) {
        Budget.checkNesting(++nesting, at);
        out.append('[');
        Value rest = list;
        for (String separator = ""; whole && rest instanceof Value.Cons cons; separator = "; ") {
            out.append(separator);
            whole = ++elements <= MOST_ELEMENTS;
            if (whole) {
                write(machine.force(cons.head()));
                rest = whole ? machine.force(cons.tail()) : rest;
            } else {
                out.append("...");
            }
        }
        if (whole && !(rest instanceof Value.Nil)) {
            // Only a program that has no type ends a list with something else.
            out.append(" | ");
            write(rest);
        }
        out.append(']');
        nesting--;
    }
}
