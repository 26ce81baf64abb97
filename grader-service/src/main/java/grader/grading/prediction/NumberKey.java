package grader.grading.prediction;

import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.math.BigInteger;
import java.util.List;

/**
 * A count, such as the size of a stack.
 *
 * @param accepted the true number first
 * @param predicate with a hole for that number
 */
record NumberKey(List<Integer> accepted, Text predicate) implements Key {
    @Override
    public boolean accepts(List<Token> prediction) {
        Tokens tokens = new Tokens(prediction);
        BigInteger number = tokens.integer();
        tokens.accept(".");
        tokens.expectEnd();
        return accepted.stream().map(BigInteger::valueOf).anyMatch(number::equals);
    }

    @Override
    public String model() {
        return accepted.get(0).toString();
    }

    @Override
    public Text truth() {
        return predicate.with(model());
    }
}
