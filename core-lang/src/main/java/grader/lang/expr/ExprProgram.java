package grader.lang.expr;

import grader.lang.program.Behaviour;
import grader.lang.program.Datum;
import grader.lang.program.Program;
import grader.lang.program.StackSizes;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.program.Typing;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Functions and values. Its value is the last one. */
final class ExprProgram implements Program {
    static final String TYPES = "type";
    static final String STACKS = "stacks";

    private final List<Declaration> source;
    private final Resolved program;
    private final Scheme scheme;

    ExprProgram(List<Declaration> source, Scheme scheme) {
        this.source = source;
        this.program = Resolver.resolve(source);
        this.scheme = scheme;
    }

    @Override
    public void checkScope() {
        Scope.check(program);
    }

    @Override
    public void checkTypes(Budget budget) {
        Inference unused = new Inference(program, budget);
    }

    @Override
    public List<String> analyze(String analysis, Budget budget) {
        return analysis.equals(STACKS) ? stackFacts(budget) : typeFacts(budget);
    }

    private List<String> typeFacts(Budget budget) {
        Inference inference = new Inference(program, budget);
        return program.declarations().stream()
                .map(declaration -> fact(
                        declaration.name(), inference.signatureOf(declaration).show()))
                .toList();
    }

    private List<String> stackFacts(Budget budget) {
        ProgramCompiler compiler = new ProgramCompiler(program, scheme);
        List<String> facts = new ArrayList<>();
        for (Declaration.Def function : program.functions()) {
            // Each tail call undefines every parameter.
            function.body().walk(part -> budget.spend(1L + function.parameters().size(), part.at()));
            facts.add(fact(function.name(), show(compiler.sizesOf(function))));
        }
        if (!needsCall()) {
            facts.add(show(compiler.sizesOfValues()));
        }
        return facts;
    }

    private static String fact(String name, String finding) {
        return name.isEmpty() ? finding : name + ": " + finding;
    }

    private static String show(StackSizes sizes) {
        return "sv = " + sizes.variables() + ", sr = " + sizes.results();
    }

    @Override
    public Optional<String> run(Strategy strategy, Budget budget, Consumer<String> printer) {
        return new Evaluator(program, budget, Observer.NONE).run().map(Datum::show);
    }

    @Override
    public Behaviour observe(Strategy strategy, Limits limits) {
        LoopWatch watch = new LoopWatch();
        Evaluator evaluator = new Evaluator(program, new Budget(limits), watch);
        Behaviour seen =
                Behaviour.of(printer -> evaluator.run().map(Datum::show).orElse(""));
        return watch.proved() ? new Behaviour(List.of(), new Behaviour.Loops()) : seen;
    }

    @Override
    public boolean needsCall() {
        return program.values().isEmpty();
    }

    /** The expression takes the place of a bare one, and sees every {@code val}. */
    @Override
    public Optional<Program> calling(String expression) {
        List<Declaration> declarations = new ArrayList<>(source);
        declarations.removeIf(declaration -> declaration.name().isEmpty());
        declarations.add(Declaration.Val.of(Parser.expression(expression)));
        return Optional.of(new ExprProgram(declarations, scheme));
    }

    @Override
    public Optional<String> compile() {
        checkTypes(new Budget(Limits.RUN));
        return Optional.of(new ProgramCompiler(program, scheme).compile());
    }

    @Override
    public Optional<Typing> typing(Budget budget) {
        return Optional.of(ProgramType.of(program, budget));
    }

    @Override
    public Optional<Stepwise> stepwise() {
        return Optional.of(new BindingSteps(program));
    }

    @Override
    public List<StackSizes> stackSizes() {
        ProgramCompiler compiler = new ProgramCompiler(program, scheme);
        StackSizes needed = program.subject() instanceof Declaration.Def function
                ? compiler.sizesOf(function)
                : compiler.sizesOfValues();
        return scheme.slideSizes() ? List.of(needed, SlideSizes.of(program)) : List.of(needed);
    }

    @Override
    public Map<String, Position> constructs() {
        return Constructs.usedBy(program);
    }
}
