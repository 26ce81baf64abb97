package grader.lang.lazy;

import grader.lang.program.Behaviour;
import grader.lang.program.Heap;
import grader.lang.program.Program;
import grader.lang.program.SmallSteps;
import grader.lang.program.Strategy;
import grader.lang.program.Typing;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.types.PrincipalType;
import grader.lang.types.TypeNotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A program of lazy mini-ML, which is one term. */
final class LazyProgram implements Program {
    /** Most programs end within this, and most that do not can be proved to loop without running further. */
    private static final long FIRST_TRY_STEPS = 10_000;

    private final Term term;

    LazyProgram(Term term) {
        this.term = term;
    }

    @Override
    public void checkScope() {
        Resolver.resolve(term);
    }

    @Override
    public void checkTypes(Budget budget) {
        Inference.typeOf(term, budget);
    }

    @Override
    public List<String> analyze(String analysis, Budget budget) {
        return List.of(new TypeNotation(budget).show(Inference.typeOf(term, budget), term.at()));
    }

    @Override
    public Optional<String> run(Strategy strategy, Budget budget, Consumer<String> printer) {
        Machine machine = new Machine(Resolver.resolve(term), strategy, budget, printer);
        ValueWriter writer = new ValueWriter(machine, budget, term.at());
        writer.write(machine.evaluate());
        return Optional.of(writer.text());
    }

    @Override
    public Behaviour observe(Strategy strategy, Limits limits) {
        Code code = Resolver.resolve(term);
        Behaviour seen = watch(code, strategy, limits.withSteps(Math.min(FIRST_TRY_STEPS, limits.steps())));
        if (seen.finished() || seen.ending() instanceof Behaviour.Loops) {
            return seen;
        }
        Behaviour.Ending proved = seen.ending() instanceof Behaviour.Unknown unknown
                ? FlowAnalysis.ending(code, strategy, unknown.limit(), limits)
                : seen.ending();
        if (proved instanceof Behaviour.Loops) {
            return new Behaviour(seen.output(), proved);
        }
        Behaviour longer = watch(code, strategy, limits);
        if (longer.ending() instanceof Behaviour.Unknown unknown && proved instanceof Behaviour.NeverReturns) {
            return new Behaviour(longer.output(), new Behaviour.NeverReturns(unknown.limit()));
        }
        return longer;
    }

    @Override
    public Optional<SmallSteps<?>> smallSteps() {
        return Optional.of(new Reduction(term));
    }

    @Override
    public Optional<Typing> typing(Budget budget) {
        return Optional.of(PrincipalType.of(() -> Inference.typeOf(term, budget)));
    }

    @Override
    public Optional<String> compile() {
        return Optional.of(MipsCompiler.compile(term).whole());
    }

    @Override
    public Optional<Heap> heap(Strategy strategy, Budget budget) {
        return heaps(strategy, budget).stream().findFirst();
    }

    /** The paper gives a layout for evaluation by need only. */
    @Override
    public List<Heap> heaps(Strategy strategy, Budget budget) {
        if (strategy != Strategy.NEED) {
            return List.of();
        }
        Code code = Resolver.resolve(term);
        // The machine names what goes wrong, so that the blocks are only built for a run that ends well.
        new Machine(code, strategy, budget, line -> {}).evaluate();
        return BlockScheme.all().stream()
                .map(scheme -> BlockEvaluator.heapOf(code, scheme, budget))
                .distinct()
                .toList();
    }

    @Override
    public Map<String, Position> constructs() {
        return LazyRoutine.constructsOf(term);
    }

    private static Behaviour watch(Code code, Strategy strategy, Limits limits) {
        List<String> output = new ArrayList<>();
        Budget budget = new Budget(limits);
        Machine machine = new Machine(code, strategy, budget, output::add);
        Value value;
        try {
            value = machine.evaluate();
        } catch (Fault fault) {
            return machine.provedToLoop()
                    ? new Behaviour(output, new Behaviour.Loops())
                    : Behaviour.stoppedBy(fault, output);
        }
        ValueWriter writer = new ValueWriter(machine, budget, code.at());
        try {
            writer.write(value);
            return new Behaviour(output, new Behaviour.Returns(writer.text(), writer.isWhole()));
        } catch (Fault inAnElement) {
            // A list cell is a value whatever it holds, so the evaluation itself did end.
            return new Behaviour(output, new Behaviour.Returns(writer.text() + "...", false));
        }
    }
}
