package grader.lang.pcf;

import grader.lang.pcf.machine.Runs;
import grader.lang.pcf.syntax.Phrase;
import grader.lang.pcf.syntax.Source;
import grader.lang.program.Behaviour;
import grader.lang.program.Heap;
import grader.lang.program.Program;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.program.Typing;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.types.PrincipalType;
import grader.lang.types.Type;
import grader.lang.types.TypeNotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A list of phrases, whose value and type are those of the last. */
record PcfProgram(Source source) implements Program {
    @Override
    public void checkScope() {
        source.checkScope();
    }

    @Override
    public void checkTypes(Budget budget) {
        Inference.types(source, budget);
    }

    @Override
    public List<String> analyze(String analysis, Budget budget) {
        List<Type> types = Inference.types(source, budget);
        List<String> facts = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            Phrase phrase = source.phrases().get(i);
            String type =
                    new TypeNotation(budget).show(types.get(i), phrase.term().at());
            facts.add(phrase.name().map(name -> name + ": " + type).orElse(type));
        }
        return facts;
    }

    @Override
    public Optional<String> run(Strategy strategy, Budget budget, Consumer<String> printer) {
        return Optional.of(new Runs(source, strategy).value(budget));
    }

    @Override
    public Behaviour observe(Strategy strategy, Limits limits) {
        return new Runs(source, strategy).observe(limits);
    }

    @Override
    public Optional<Typing> typing(Budget budget) {
        return Optional.of(PrincipalType.of(
                () -> Inference.types(source, budget).get(source.phrases().size() - 1)));
    }

    @Override
    public Optional<Stepwise> stepwise() {
        return Optional.of(new Worlds(source));
    }

    @Override
    public Optional<Heap> heap(Strategy strategy, Budget budget) {
        return Optional.of(new Runs(source, strategy).heap(budget));
    }

    @Override
    public Map<String, Position> constructs() {
        return source.constructs();
    }

    private record Worlds(Source source) implements Stepwise {
        @Override
        public Places places() {
            return Places.REFERENCES;
        }

        @Override
        public Optional<String> run(
                Strategy strategy, Budget budget, Consumer<String> printer, Consumer<Moment> watcher) {
            return Optional.of(new Runs(source, strategy).watch(budget, watcher));
        }
    }
}
