package grader.lang.sign;

import grader.lang.program.Behaviour;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.sign.Expression.Binary;
import grader.lang.sign.Expression.Constant;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Operator;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Function definitions, and perhaps an expression to evaluate among them. */
public final class SignProgram implements Program {
    private final List<Definition> definitions;
    private final Optional<Expression> main;

    SignProgram(List<Definition> definitions, Optional<Expression> main) {
        this.definitions = List.copyOf(definitions);
        this.main = main;
    }

    /** The names of the functions, in source order. */
    public List<String> functions() {
        return definitions.stream().map(Definition::name).toList();
    }

    public FixedPoint signs(Analysis analysis, Budget budget) {
        return new FixedPoint(scope(), analysis, budget);
    }

    /** The definitions, laid out as in the course. */
    public String show() {
        return Printer.show(definitions);
    }

    @Override
    public void checkScope() {
        scope();
    }

    /** Every value is an integer, so only names can be wrong. */
    @Override
    public void checkTypes(Budget budget) {
        checkScope();
    }

    @Override
    public List<String> analyze(String name, Budget budget) {
        Analysis analysis = Analysis.named(name).orElseThrow(() -> new IllegalArgumentException("No analysis " + name));
        FixedPoint signs = signs(analysis, budget);
        return functions().stream()
                .map(function -> function + ": " + signs.signOf(function))
                .toList();
    }

    @Override
    public boolean needsCall() {
        return main.isEmpty();
    }

    @Override
    public Optional<Program> calling(String expression) {
        return Optional.of(new SignProgram(definitions, Optional.of(Parser.expression(expression))));
    }

    @Override
    public Optional<String> run(Strategy strategy, Budget budget, Consumer<String> printer) {
        Evaluator evaluator = new Evaluator(scope(), budget);
        return main.map(evaluator::evaluate).map(BigInteger::toString);
    }

    @Override
    public Behaviour observe(Strategy strategy, Limits limits) {
        return new Behaviour(List.of(), ending(limits));
    }

    /** Throws a {@link Fault} unless all names are in order. */
    Scope scope() {
        Scope scope = new Scope(definitions);
        main.ifPresent(expression -> scope.check(expression, Set.of()));
        return scope;
    }

    private Behaviour.Ending ending(Limits limits) {
        Scope scope;
        try {
            scope = scope();
        } catch (Fault fault) {
            return new Behaviour.Fails(fault);
        }
        if (main.isEmpty()) {
            return new Behaviour.Returns("");
        }
        Evaluator evaluator = new Evaluator(scope, new Budget(limits));
        try {
            return new Behaviour.Returns(evaluator.evaluate(main.get()).toString());
        } catch (Fault fault) {
            if (fault.kind() != Fault.Kind.LIMIT) {
                return new Behaviour.Fails(fault);
            }
            return evaluator.repeatedItself() ? new Behaviour.Loops() : pastLimit(scope, main.get(), fault, limits);
        }
    }

    private static Behaviour.Ending pastLimit(Scope scope, Expression main, Fault limit, Limits limits) {
        if (!provedToGiveNoValue(scope, main, new Budget(limits))) {
            return new Behaviour.Unknown(limit);
        }
        boolean mayFail = scope.reachableFrom(main).stream()
                .flatMap(body -> body.parts(Binary.class).stream())
                .anyMatch(SignProgram::mayDivideByZero);
        return mayFail ? new Behaviour.NeverReturns(limit) : new Behaviour.Loops();
    }

    private static boolean provedToGiveNoValue(Scope scope, Expression main, Budget budget) {
        try {
            return new FixedPoint(scope, Analysis.SHARPEST, budget).signOfExpression(main, Sign.TOP, budget)
                    == Sign.BOT;
        } catch (Fault tooCostly) {
            return false;
        }
    }

    private static boolean mayDivideByZero(Binary binary) {
        boolean safeDivisor =
                binary.right() instanceof Constant divisor && divisor.value().signum() != 0;
        return binary.operator() == Operator.DIV && !safeDivisor;
    }
}
