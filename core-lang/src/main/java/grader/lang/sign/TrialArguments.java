package grader.lang.sign;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The arguments that are most likely to take a function down an unusual path, the plainest first. */
final class TrialArguments {
    private static final int SMALL = 12;
    private static final int MODERATE = 1100;
    private static final int LARGEST_EXPONENT = 70;

    /** Combining constants is quadratic or cubic, so only the largest few of them take part. */
    private static final int MOST_IN_PAIRS = 24;

    private static final int MOST_IN_TRIPLES = 6;
    private static final int MOST_ALONE = 500;
    private static final int MOST_BITS = 1024;

    private final Set<BigInteger> arguments = new LinkedHashSet<>();

    private TrialArguments() {}

    /** 0, 1, -1, 2, -2 and so on, up to a dozen. */
    static List<BigInteger> small() {
        TrialArguments trial = new TrialArguments();
        trial.addUpTo(SMALL);
        return List.copyOf(trial.arguments);
    }

    /** The small arguments, those that a test against these constants may single out, and large ones. */
    static List<BigInteger> suggestedBy(Collection<BigInteger> constants) {
        List<BigInteger> largestFirst = constants.stream()
                .filter(constant -> constant.signum() > 0 && constant.bitLength() <= MOST_BITS)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        List<BigInteger> paired = first(MOST_IN_PAIRS, largestFirst);
        List<BigInteger> tripled = first(MOST_IN_TRIPLES, largestFirst);

        TrialArguments trial = new TrialArguments();
        trial.addUpTo(SMALL);
        first(MOST_ALONE, largestFirst).forEach(trial::addAround);
        paired.forEach(constant -> trial.addAround(constant.sqrt()));
        combinations(paired, paired).forEach(trial::addAround);
        trial.addUpTo(MODERATE);
        for (int exponent = 1; exponent <= LARGEST_EXPONENT; exponent++) {
            trial.addAround(BigInteger.TWO.pow(exponent));
            trial.addAround(BigInteger.TEN.pow(exponent));
        }
        combinations(combinations(tripled, tripled), tripled).forEach(trial::addAround);
        return List.copyOf(trial.arguments);
    }

    private static List<BigInteger> first(int count, List<BigInteger> values) {
        return values.subList(0, Math.min(count, values.size()));
    }

    private static Set<BigInteger> combinations(Collection<BigInteger> lefts, Collection<BigInteger> positiveRights) {
        Set<BigInteger> results = new LinkedHashSet<>();
        for (BigInteger left : lefts) {
            for (BigInteger right : positiveRights) {
                results.add(left.add(right));
                results.add(left.subtract(right).abs());
                results.add(left.multiply(right));
                results.add(left.divide(right));
            }
        }
        return results;
    }

    private void addUpTo(int largest) {
        for (int magnitude = 0; magnitude <= largest; magnitude++) {
            addWithOpposite(BigInteger.valueOf(magnitude));
        }
    }

    private void addAround(BigInteger value) {
        addWithOpposite(value);
        addWithOpposite(value.add(BigInteger.ONE));
        addWithOpposite(value.subtract(BigInteger.ONE));
    }

    private void addWithOpposite(BigInteger value) {
        arguments.add(value);
        arguments.add(value.negate());
    }
}
