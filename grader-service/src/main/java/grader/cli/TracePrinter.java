package grader.cli;

import grader.lang.program.SmallSteps;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import grader.running.Reductions;
import java.util.function.Consumer;

/** Prints the small steps of a program, a term a line, with what it prints between them. The last is the value. */
record TracePrinter<S>(SmallSteps<S> rules, Budget budget, Consumer<String> printer) {
    void print(long mostSteps) {
        Budget steps = new Budget(budget.limits().withSteps(mostSteps));
        line(rules.show(rules.start()));
        Reductions.follow(rules, budget, step -> {
            steps.step(Position.START);
            step.printed().ifPresent(printed -> line("(* prints " + printed + " *)"));
            line(rules.show(step.next()));
        });
    }

    private void line(String text) {
        budget.print(text.length() + 1, Position.START);
        printer.accept(text);
    }
}
