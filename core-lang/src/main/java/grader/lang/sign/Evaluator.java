package grader.lang.sign;

import grader.lang.sign.Expression.Binary;
import grader.lang.sign.Expression.Call;
import grader.lang.sign.Expression.Constant;
import grader.lang.sign.Expression.IfZero;
import grader.lang.sign.Expression.Negation;
import grader.lang.sign.Expression.Variable;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;

/** One run, by value and from left to right. It keeps its own stack, on which a tail call takes no room. */
final class Evaluator {
    private static final Text REPEATS = new Text(
            "the call `{0}({1})` leads back to itself, so it never ends",
            "l'appel `{0}({1})` se ramène à lui-même et ne termine donc pas");

    /** What waits for the value that is being computed. */
    private sealed interface Frame {}

    private record Negate() implements Frame {}

    private record EvaluateRight(Binary binary, BigInteger argument) implements Frame {}

    private record Combine(Binary binary, BigInteger left) implements Frame {}

    private record Branch(IfZero test, BigInteger argument) implements Frame {}

    private record Enter(Call call) implements Frame {}

    private record Return() implements Frame {}

    private final Scope scope;
    private final Budget budget;
    private final Deque<Frame> stack = new ArrayDeque<>();
    private final RepeatWatch watch = new RepeatWatch();
    private int depth;

    Evaluator(Scope scope, Budget budget) {
        this.scope = scope;
        this.budget = budget;
    }

    /** The value of an expression that has no variable. */
    BigInteger evaluate(Expression closed) {
        BigInteger value = descend(closed, BigInteger.ZERO);
        while (!stack.isEmpty()) {
            Frame frame = stack.pop();
            budget.release(cells(frame));
            value = resume(frame, value);
        }
        return value;
    }

    /** Whether the run was stopped because it was proved endless. */
    boolean repeatedItself() {
        return watch.sawRepeat();
    }

    /** Goes down to the first leaf and gives its value, leaving the rest of the work on the stack. */
    private BigInteger descend(Expression start, BigInteger argument) {
        Expression expression = start;
        while (true) {
            Position at = expression.at();
            budget.step(at);
            if (expression instanceof Constant constant) {
                return budget.checkInteger(constant.value(), at);
            } else if (expression instanceof Variable) {
                return argument;
            } else if (expression instanceof Negation negation) {
                push(new Negate(), at);
                expression = negation.operand();
            } else if (expression instanceof Binary binary) {
                push(new EvaluateRight(binary, argument), at);
                expression = binary.left();
            } else if (expression instanceof IfZero test) {
                push(new Branch(test, argument), at);
                expression = test.condition();
            } else if (expression instanceof Call call) {
                push(new Enter(call), at);
                expression = call.argument();
            } else {
                throw new AssertionError("No rule for " + expression);
            }
        }
    }

    private BigInteger resume(Frame frame, BigInteger value) {
        if (frame instanceof Negate) {
            return value.negate();
        }
        if (frame instanceof EvaluateRight next) {
            push(new Combine(next.binary(), value), next.binary().at());
            return descend(next.binary().right(), next.argument());
        }
        if (frame instanceof Combine combine) {
            Binary binary = combine.binary();
            return binary.operator().apply(combine.left(), value, budget, binary.at());
        }
        if (frame instanceof Branch branch) {
            IfZero test = branch.test();
            return descend(value.signum() == 0 ? test.whenZero() : test.otherwise(), branch.argument());
        }
        if (frame instanceof Enter enter) {
            return enter(enter.call(), value);
        }
        if (frame instanceof Return) {
            watch.leave(depth--);
            return value;
        }
        throw new AssertionError("No rule for " + frame);
    }

    private BigInteger enter(Call call, BigInteger argument) {
        boolean tailCall = stack.peek() instanceof Return;
        if (!tailCall) {
            budget.checkDepth(++depth, call.at());
            push(new Return(), call.at());
        }
        // Comparing the argument with an earlier one takes time in proportion to its size.
        budget.spend(Budget.extraCells(argument), call.at());
        watch.enter(call.function(), argument, depth);
        if (watch.sawRepeat()) {
            Text reason = REPEATS.with(Excerpt.of(call.function()), Excerpt.of(argument));
            throw new Fault(Fault.Kind.LIMIT, call.at(), reason);
        }
        return descend(scope.function(call.function(), call.at()).body(), argument);
    }

    private void push(Frame frame, Position at) {
        budget.allocate(cells(frame), at);
        stack.push(frame);
    }

    private static int cells(Frame frame) {
        if (frame instanceof EvaluateRight next) {
            return cellsHolding(next.argument());
        }
        if (frame instanceof Combine combine) {
            return cellsHolding(combine.left());
        }
        if (frame instanceof Branch branch) {
            return cellsHolding(branch.argument());
        }
        return 1;
    }

    /** A cell for the frame, a cell for the integer, and more when the integer is large. */
    private static int cellsHolding(BigInteger held) {
        return 2 + Budget.extraCells(held);
    }
}
