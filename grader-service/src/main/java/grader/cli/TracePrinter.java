package grader.cli;

import grader.lang.program.SmallSteps;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.Optional;
import java.util.function.Consumer;

/** Prints the small steps of a program, a term a line, with what it prints between them. The last is the value. */
record TracePrinter<S>(SmallSteps<S> rules, Budget budget, Consumer<String> printer) {
    private static final Text LOOPS = new Text(
            "the program loops for ever, since this term reduces to itself",
            "le programme boucle, car ce terme se réduit en lui-même");

    void print(long mostSteps) {
        Budget steps = new Budget(budget.limits().withSteps(mostSteps));
        S state = rules.start();
        line(rules.show(state));
        for (Optional<SmallSteps.Step<S>> step = rules.step(state, budget);
                step.isPresent();
                step = rules.step(state, budget)) {
            steps.step(Position.START);
            S next = step.get().next();
            step.get().printed().ifPresent(printed -> line("(* prints " + printed + " *)"));
            line(rules.show(next));
            if (rules.same(state, next)) {
                throw new Fault(Fault.Kind.LIMIT, Position.START, LOOPS);
            }
            state = next;
        }
        Optional<Fault> stuck = rules.whyStuck(state);
        if (stuck.isPresent()) {
            throw stuck.get();
        }
    }

    private void line(String text) {
        budget.print(text.length() + 1, Position.START);
        printer.accept(text);
    }
}
