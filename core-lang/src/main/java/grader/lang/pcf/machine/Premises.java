package grader.lang.pcf.machine;

import grader.lang.pcf.syntax.Printer;
import grader.lang.pcf.syntax.Term;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import java.math.BigInteger;

/** The forms that the rules require of values. A term that gives another form is stuck. */
final class Premises {
    private static final Text STUCK =
            new Text("`{0}` gives {1}, but {2} is needed here", "`{0}` donne {1}, mais il faut ici {2}");
    private static final Text INTEGER = new Text("an integer", "un entier");
    private static final Text FUNCTION = new Text("a function", "une fonction");
    private static final Text REFERENCE = new Text("a reference", "une référence");
    private static final Text UNIT = Text.of("`()`");

    private Premises() {}

    static BigInteger integer(Value value, Term from) {
        if (value instanceof Value.Num num) {
            return num.value();
        }
        throw stuck(from, value, INTEGER);
    }

    static Value.Closure closure(Value value, Term from) {
        if (value instanceof Value.Closure closure) {
            return closure;
        }
        throw stuck(from, value, FUNCTION);
    }

    static Value.Cell reference(Value value, Term from) {
        if (value instanceof Value.Cell cell) {
            return cell;
        }
        throw stuck(from, value, REFERENCE);
    }

    static void unit(Value value, Term from) {
        if (!(value instanceof Value.Unit)) {
            throw stuck(from, value, UNIT);
        }
    }

    private static Fault stuck(Term term, Value value, Text needed) {
        return new Fault(Fault.Kind.RUNTIME, term.at(), STUCK.with(Printer.excerpt(term), formOf(value), needed));
    }

    private static Text formOf(Value value) {
        if (value instanceof Value.Num) {
            return INTEGER;
        }
        if (value instanceof Value.Closure) {
            return FUNCTION;
        }
        return value instanceof Value.Cell ? REFERENCE : UNIT;
    }
}
