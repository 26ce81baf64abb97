package grader.lang.sign;

import grader.lang.sign.Expression.Call;
import grader.lang.sign.Expression.Constant;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Proves a claim about a function's sign with the sharpest analysis, or refutes it with a call.
 *
 * <p>Each claim has its own bounded search, made when it is first needed, so what is found does not depend on what
 * was asked before. Thread-safe.
 */
public final class Referee {
    /** A sweep over the arguments that are still open, with the steps allowed for one call and for all. */
    private record Pass(long stepsEach, long stepsInAll) {}

    private static final List<Pass> FIRST_LOOK = List.of(new Pass(2_000, 50_000));
    private static final List<Pass> THOROUGH = List.of(
            new Pass(300, 3_000_000),
            new Pass(10_000, 2_000_000),
            new Pass(200_000, 2_000_000),
            new Pass(2_000_000, 2_000_000));

    private record Claim(String function, Sign sign) {}

    private final Scope scope;
    private final FixedPoint sharpest;
    private final Map<Claim, Optional<Counterexample>> searched = new ConcurrentHashMap<>();

    /** Analyses the program, which throws a {@link Fault} when its names are wrong or the budget runs out. */
    public Referee(SignProgram program, Budget budget) {
        this.scope = program.scope();
        this.sharpest = new FixedPoint(scope, Analysis.SHARPEST, budget);
    }

    public boolean proves(String function, Sign claim) {
        return sharpest.signOf(function).isWithin(claim);
    }

    /** A call whose result does not have the claimed sign, if one is found. */
    public Optional<Counterexample> refute(String function, Sign claim) {
        if (proves(function, claim)) {
            return Optional.empty();
        }
        return searched.computeIfAbsent(new Claim(function, claim), this::search);
    }

    /** As {@link #refute}, but only among small arguments and short runs: those that a student can try by hand. */
    public Optional<Counterexample> refuteSimply(String function, Sign claim) {
        return search(new Claim(function, claim), TrialArguments.small(), FIRST_LOOK);
    }

    private Optional<Counterexample> search(Claim claim) {
        return refuteSimply(claim.function(), claim.sign())
                .or(() -> search(claim, TrialArguments.suggestedBy(constantsBehind(claim.function())), THOROUGH));
    }

    private Optional<Counterexample> search(Claim claim, List<BigInteger> arguments, List<Pass> passes) {
        Set<BigInteger> open = new LinkedHashSet<>();
        for (BigInteger argument : arguments) {
            // The analysis spares the arguments that cannot help, among them many on which the function loops.
            if (!sharpest.signOfCall(claim.function(), Sign.of(argument)).isWithin(claim.sign())) {
                open.add(argument);
            }
        }
        for (Pass pass : passes) {
            Optional<Counterexample> found = sweep(claim, open, pass);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Tries the open arguments in order, and removes those on which more steps would show nothing new. */
    private Optional<Counterexample> sweep(Claim claim, Set<BigInteger> open, Pass pass) {
        long spent = 0;
        Iterator<BigInteger> arguments = open.iterator();
        while (arguments.hasNext() && spent < pass.stepsInAll()) {
            BigInteger argument = arguments.next();
            Budget budget = new Budget(Limits.GRADING.withSteps(pass.stepsEach()));
            Optional<BigInteger> result = resultOf(call(claim.function(), argument), budget);
            if (result.isPresent() && !claim.sign().contains(result.get())) {
                return Optional.of(new Counterexample(claim.function(), argument, result.get()));
            }
            if (budget.stepsSpent() <= pass.stepsEach()) {
                arguments.remove();
            }
            spent += Math.min(budget.stepsSpent(), pass.stepsEach());
        }
        return Optional.empty();
    }

    private Optional<BigInteger> resultOf(Expression call, Budget budget) {
        try {
            return Optional.of(new Evaluator(scope, budget).evaluate(call));
        } catch (Fault noValue) {
            return Optional.empty();
        }
    }

    private List<BigInteger> constantsBehind(String function) {
        return scope.reachableFrom(call(function, BigInteger.ZERO)).stream()
                .flatMap(body -> body.parts(Constant.class).stream())
                .map(Constant::value)
                .toList();
    }

    private static Expression call(String function, BigInteger argument) {
        return new Call(function, new Constant(argument, Position.START), Position.START);
    }
}
