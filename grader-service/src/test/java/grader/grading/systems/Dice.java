package grader.grading.systems;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded choices for the writers of programs. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        // Close seeds start alike.
        this.random = new Random(new SplittableRandom(seed).nextLong());
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean onceIn(int times) {
        return below(times) == 0;
    }

    String oneOf(String... choices) {
        return oneOf(List.of(choices));
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** Parentheses are sometimes left out, so that the two parsers must agree on precedence. */
    String grouped(String text) {
        return onceIn(5) ? text : "(" + text + ")";
    }

    static List<String> with(List<String> scope, String name) {
        return Stream.concat(scope.stream(), Stream.of(name)).toList();
    }
}
