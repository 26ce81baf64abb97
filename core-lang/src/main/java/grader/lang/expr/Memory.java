package grader.lang.expr;

import grader.lang.program.Datum;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import grader.lang.vm.ValueStack;

/** The variables of a run. */
final class Memory {
    /** One for each {@code val}, unset until it is computed. */
    final ValueStack globals;

    final ValueStack locals;

    /** Where the locals of the running function start. */
    int base;

    Memory(int values, Budget budget) {
        this.globals = new ValueStack(budget);
        this.locals = new ValueStack(budget);
        for (int i = 0; i < values; i++) {
            globals.push(Datum.UNSET, Position.START);
        }
    }
}
