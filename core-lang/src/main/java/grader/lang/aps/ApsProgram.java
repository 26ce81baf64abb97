package grader.lang.aps;

import grader.lang.aps.machine.Interpreter;
import grader.lang.aps.syntax.Command;
import grader.lang.aps.syntax.Printer;
import grader.lang.aps.syntax.Survey;
import grader.lang.aps.syntax.Type;
import grader.lang.aps.typing.Checker;
import grader.lang.program.Behaviour;
import grader.lang.program.Heap;
import grader.lang.program.Program;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.program.Typing;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A program of APS, which is one block. It is never evaluated unless it is well typed. */
final class ApsProgram implements Program, Stepwise {
    private final List<Command> block;

    ApsProgram(List<Command> block) {
        this.block = block;
    }

    @Override
    public void checkScope() {
        new Survey(block).checkScope();
    }

    @Override
    public void checkTypes(Budget budget) {
        Checker.check(block, budget);
    }

    @Override
    public List<String> analyze(String analysis, Budget budget) {
        checkTypes(budget);
        List<String> facts = new ArrayList<>();
        for (Command command : block) {
            if (command instanceof Command.Definition definition) {
                facts.add(definition.name() + ": " + Printer.show(definition.type()));
            }
        }
        facts.add(Printer.show(Type.Base.VOID));
        return facts;
    }

    @Override
    public Optional<String> run(Strategy strategy, Budget budget, Consumer<String> printer) {
        Interpreter.run(checked(budget), budget, printer);
        return Optional.empty();
    }

    @Override
    public Optional<String> run(Strategy strategy, Budget budget, Consumer<String> printer, Consumer<Moment> watcher) {
        Interpreter.watch(checked(budget), budget, printer, watcher);
        return Optional.empty();
    }

    @Override
    public Behaviour observe(Strategy strategy, Limits limits) {
        Budget budget = new Budget(limits);
        try {
            return Interpreter.observe(checked(budget), budget);
        } catch (Fault illTyped) {
            return Behaviour.stoppedBy(illTyped, List.of());
        }
    }

    @Override
    public Optional<Typing> typing(Budget budget) {
        return Optional.of(ProgramTyping.of(block, budget));
    }

    @Override
    public Optional<Stepwise> stepwise() {
        return Optional.of(this);
    }

    @Override
    public Places places() {
        return Places.VARIABLES;
    }

    @Override
    public Optional<Heap> heap(Strategy strategy, Budget budget) {
        return Optional.of(Interpreter.heap(checked(budget), budget));
    }

    @Override
    public Map<String, Position> constructs() {
        return new Survey(block).constructs();
    }

    /** Typing has a budget of its own, so that few steps for the run cannot hide a type error. */
    private List<Command> checked(Budget budget) {
        checkTypes(new Budget(budget.limits().withSteps(Math.max(budget.limits().steps(), Limits.GRADING.steps()))));
        return block;
    }
}
