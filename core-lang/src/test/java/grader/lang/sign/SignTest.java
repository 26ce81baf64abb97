package grader.lang.sign;

import static org.junit.jupiter.api.Assertions.assertEquals;

import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.source.Operator;
import grader.lang.source.Position;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SignTest {
    @ParameterizedTest
    @EnumSource(Operator.class)
    void eachCellIsTheLeastSignThatHoldsEveryResult(Operator operator) {
        for (Sign left : Sign.values()) {
            for (Sign right : Sign.values()) {
                assertEquals(bruteForce(operator, left, right), Sign.apply(operator, left, right), left + ", " + right);
            }
        }
    }

    @Test
    void theOrderIsInclusionAndTheJoinIsTheLeastUpperBound() {
        for (Sign one : Sign.values()) {
            for (Sign other : Sign.values()) {
                assertEquals(members(other).containsAll(members(one)), one.isWithin(other));
                for (Sign bound : Sign.values()) {
                    assertEquals(
                            one.isWithin(bound) && other.isWithin(bound),
                            one.join(other).isWithin(bound));
                }
            }
        }
    }

    private static Sign bruteForce(Operator operator, Sign left, Sign right) {
        Sign seen = Sign.BOT;
        for (BigInteger x : members(left)) {
            for (BigInteger y : members(right)) {
                if (operator != Operator.DIV || y.signum() != 0) {
                    seen = seen.join(Sign.of(operator.apply(x, y, new Budget(Limits.GRADING), Position.START)));
                }
            }
        }
        return seen;
    }

    private static List<BigInteger> members(Sign sign) {
        return IntStream.rangeClosed(-6, 6)
                .mapToObj(BigInteger::valueOf)
                .filter(sign::contains)
                .toList();
    }
}
