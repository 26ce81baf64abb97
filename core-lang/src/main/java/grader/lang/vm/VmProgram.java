package grader.lang.vm;

import grader.lang.program.Behaviour;
import grader.lang.program.Program;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Machine code that runs from empty stacks. */
record VmProgram(Listing listing) implements Program {
    @Override
    public void checkScope() {
        // Labels, the only names, were resolved when the code was read.
    }

    @Override
    public void checkTypes(Budget budget) {
        // The machines check their operands as they run.
    }

    /** What one run needs, up to its end or to the fault that stops it. */
    @Override
    public List<String> analyze(String analysis, Budget budget) {
        Machine machine = new Machine(listing, budget);
        Peaks peaks = new Peaks(machine);
        String ending;
        try {
            ending = "value: " + machine.run(peaks).show();
        } catch (Fault fault) {
            ending = "stopped at line " + fault.position().line() + ": "
                    + fault.reason().en();
        }
        List<String> facts = new ArrayList<>();
        facts.add("machine: " + listing.model().option());
        facts.addAll(peaks.facts());
        facts.add(ending);
        return facts;
    }

    /** Code that exits at once is what functions with no {@code val} compile to: like them, it has no value. */
    @Override
    public Optional<String> run(Strategy strategy, Budget budget, Consumer<String> printer) {
        if (onlyDefines()) {
            return Optional.empty();
        }
        return Optional.of(new Machine(listing, budget).run(() -> {}).show());
    }

    @Override
    public Behaviour observe(Strategy strategy, Limits limits) {
        Machine machine = new Machine(listing, new Budget(limits));
        LoopWatch watch = new LoopWatch(machine);
        Behaviour seen =
                Behaviour.of(printer -> onlyDefines() ? "" : machine.run(watch).show());
        return watch.sawRepeat() ? new Behaviour(List.of(), new Behaviour.Loops()) : seen;
    }

    private boolean onlyDefines() {
        return listing.instructions().get(0).opcode() == Opcode.EXIT;
    }

    @Override
    public Optional<Stepwise> stepwise() {
        return Optional.of(new StackSteps(listing));
    }

    @Override
    public Map<String, Position> constructs() {
        return listing.constructs();
    }
}
