package grader.lang.pcf.machine;

import grader.lang.pcf.syntax.Term;
import java.util.ArrayList;
import java.util.List;

/** Keeps the arguments of a call from outside, and counts the references that the call itself makes. */
final class CallRecorder implements Observer {
    private final int arity;
    private final Term.Ref start;
    private final List<Value> arguments = new ArrayList<>();
    private long allocated;

    /** The count starts once the term {@code start} has been evaluated. */
    CallRecorder(int arity, Term.Ref start) {
        this.arity = arity;
        this.start = start;
    }

    List<Value> arguments() {
        return arguments;
    }

    long allocated() {
        return allocated;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // the file may hold an equal term
    public void created(Value.Cell cell, String variable, Term.Ref term) {
        allocated = term == start ? 0 : allocated + 1;
    }

    @Override
    public void defined(String name, Value value) {
        if (arguments.size() == arity) {
            return;
        }
        arguments.add(value);
        // An argument is a value, even where `Ref` delays its content.
        if (value instanceof Value.Cell cell && cell.content instanceof Thunk thunk) {
            cell.content = literal(thunk.term);
        }
    }

    private static Value literal(Term term) {
        if (term instanceof Term.Ref ref) {
            return new Value.Cell(literal(ref.content()));
        }
        return term instanceof Term.Num num ? new Value.Num(num.value()) : Value.UNIT;
    }
}
