package grader.lang.sign;

import grader.lang.sign.Expression.Binary;
import grader.lang.sign.Expression.Call;
import grader.lang.sign.Expression.Constant;
import grader.lang.sign.Expression.IfZero;
import grader.lang.sign.Expression.Negation;
import grader.lang.sign.Expression.Variable;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The least signs that an {@link Analysis} gives a program's functions. It does not change once it is built. */
public final class FixedPoint {
    /** One unknown of the equations: a function's result on arguments of one sign. */
    private record Entry(String function, Sign argument) {}

    private final Scope scope;
    private final Analysis analysis;
    private final List<Sign> argumentCases;
    private final Map<Entry, Sign> table = new HashMap<>();
    private final int rounds;

    FixedPoint(Scope scope, Analysis analysis, Budget budget) {
        this.scope = scope;
        this.analysis = analysis;
        this.argumentCases = analysis == Analysis.ARGUMENT ? List.of(Sign.NEG, Sign.ZERO, Sign.POS) : List.of(Sign.TOP);
        this.rounds = iterate(budget);
    }

    /** The sign of a function's results, whatever the argument. */
    public Sign signOf(String function) {
        return signOfCall(function, Sign.TOP);
    }

    /** The last round to raise a function's sign, when all start at Bot and each round reads the one before. */
    public int rounds() {
        return rounds;
    }

    Sign signOfCall(String function, Sign argument) {
        Sign result = Sign.BOT;
        for (Sign argumentCase : argumentCases) {
            if (analysis != Analysis.ARGUMENT || argumentCase.isWithin(argument)) {
                result = result.join(lookUp(new Entry(function, argumentCase)));
            }
        }
        return result;
    }

    /** The sign of an expression whose variable has the sign {@code argument}. */
    Sign signOfExpression(Expression expression, Sign argument, Budget budget) {
        budget.step(expression.at());
        if (expression instanceof Constant constant) {
            return Sign.of(constant.value());
        }
        if (expression instanceof Variable) {
            return argument;
        }
        if (expression instanceof Negation negation) {
            return signOfExpression(negation.operand(), argument, budget).negate();
        }
        if (expression instanceof Binary binary) {
            Sign left = signOfExpression(binary.left(), argument, budget);
            Sign right = signOfExpression(binary.right(), argument, budget);
            return Sign.apply(binary.operator(), left, right);
        }
        if (expression instanceof IfZero test) {
            return signOfIfZero(test, argument, budget);
        }
        if (expression instanceof Call call) {
            return signOfCall(call.function(), signOfExpression(call.argument(), argument, budget));
        }
        throw new AssertionError("No rule for " + expression);
    }

    private Sign signOfIfZero(IfZero test, Sign argument, Budget budget) {
        Sign condition = analysis == Analysis.BASIC ? Sign.TOP : signOfExpression(test.condition(), argument, budget);
        Sign result = Sign.BOT;
        if (Sign.ZERO.isWithin(condition)) {
            result = signOfExpression(test.whenZero(), argument, budget);
        }
        if (!condition.isWithin(Sign.ZERO)) {
            result = result.join(signOfExpression(test.otherwise(), argument, budget));
        }
        return result;
    }

    /** A round looks only at the callers of what the last one raised, so a long chain of calls takes linear time. */
    private int iterate(Budget budget) {
        Map<String, Set<String>> callers = callers();
        Collection<String> stale =
                scope.definitions().stream().map(Definition::name).toList();
        int settled = 0;
        for (int round = 1; !stale.isEmpty(); round++) {
            Map<Entry, Sign> raised = raisedAmong(stale, budget);
            if (raised.entrySet().stream()
                    .anyMatch(rise ->
                            !rise.getValue().isWithin(signOf(rise.getKey().function())))) {
                settled = round;
            }
            table.putAll(raised);
            stale = new LinkedHashSet<>();
            for (Entry entry : raised.keySet()) {
                stale.addAll(callers.getOrDefault(entry.function(), Set.of()));
            }
        }
        return settled;
    }

    private Map<Entry, Sign> raisedAmong(Collection<String> functions, Budget budget) {
        Map<Entry, Sign> raised = new LinkedHashMap<>();
        for (String function : functions) {
            Expression body = scope.function(function, Position.START).body();
            for (Sign argument : argumentCases) {
                Entry entry = new Entry(function, argument);
                Sign sign = signOfExpression(body, argument, budget);
                if (sign != lookUp(entry)) {
                    raised.put(entry, sign);
                }
            }
        }
        return raised;
    }

    private Map<String, Set<String>> callers() {
        Map<String, Set<String>> callers = new HashMap<>();
        for (Definition caller : scope.definitions()) {
            for (Call call : caller.body().parts(Call.class)) {
                callers.computeIfAbsent(call.function(), unused -> new LinkedHashSet<>())
                        .add(caller.name());
            }
        }
        return callers;
    }

    private Sign lookUp(Entry entry) {
        return table.getOrDefault(entry, Sign.BOT);
    }
}
