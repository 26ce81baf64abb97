package grader.cli;

import grader.grading.state.States;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import java.util.function.Consumer;

/** Prints the state after each step, with the step in a comment, so that the whole is a right answer to a trace. */
record StatePrinter(Budget budget, Consumer<String> printer) {
    private static final int COMMENT_COLUMN = 44;

    void print(Stepwise program, Strategy strategy) {
        program.run(strategy, budget, printed -> printer.accept("(* prints " + printed + " *)"), this::print)
                .ifPresent(printer);
    }

    private void print(Stepwise.Moment moment) {
        String state = States.show(moment.state());
        String padding = " ".repeat(Math.max(2, COMMENT_COLUMN - state.length()));
        String line = state + padding + "// " + moment.at().line() + ": " + moment.step();
        budget.print(line.length() + 1, moment.at());
        printer.accept(line);
    }
}
