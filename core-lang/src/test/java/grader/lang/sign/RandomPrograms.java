package grader.lang.sign;

import grader.lang.sign.Expression.Binary;
import grader.lang.sign.Expression.Call;
import grader.lang.sign.Expression.Constant;
import grader.lang.sign.Expression.IfZero;
import grader.lang.sign.Expression.Negation;
import grader.lang.sign.Expression.Variable;
import grader.lang.source.Operator;
import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Arbitrary well-scoped programs, with every position at the start. */
final class RandomPrograms {
    static final List<String> FUNCTIONS = List.of("f", "g", "h");

    private static final List<Operator> OPERATORS = List.of(Operator.values());

    private final Random random;

    RandomPrograms(long seed) {
        this.random = new Random(seed);
    }

    List<Definition> definitions() {
        return FUNCTIONS.stream()
                .map(name -> new Definition(name, "x", expression(1 + random.nextInt(4)), Position.START))
                .toList();
    }

    SignProgram program() {
        return new SignProgram(definitions(), Optional.empty());
    }

    private Expression expression(int height) {
        Position at = Position.START;
        int below = height - 1;
        return switch (random.nextInt(height == 0 ? 2 : 9)) {
            case 0 -> new Constant(BigInteger.valueOf(random.nextInt(4)), at);
            case 1 -> new Variable("x", at);
            case 2 -> new Negation(expression(below), at);
            case 3 -> new Call(FUNCTIONS.get(random.nextInt(FUNCTIONS.size())), expression(below), at);
            case 4, 5 -> new IfZero(expression(below), expression(below), expression(below), at);
            default ->
                new Binary(OPERATORS.get(random.nextInt(OPERATORS.size())), expression(below), expression(below), at);
        };
    }
}
