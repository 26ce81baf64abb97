package grader.grading.program;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Draws the integers of one input, aiming at those on which programs take another branch. */
final class Numbers {
    private static final int SMALL = 6;
    private static final int MOST_THRESHOLDS = 150;

    private enum Aim {
        SMALL,
        ANYWHERE,
        ANY_MAGNITUDE,
        EDGE,
        NEAR_AN_EARLIER_ONE,
        LITERAL,
        NEAR_A_LITERAL
    }

    private final Random random;
    private final List<Long> literals;
    private final List<Long> drawn = new ArrayList<>();

    /** Most numbers of one input share an aim, so that they are often small together, or literals together. */
    private final Aim usual;

    /** @param literals the integers that the programs under test spell out; one at least */
    Numbers(Random random, List<Long> literals) {
        this.random = random;
        this.literals = literals;
        this.usual = random.nextInt(3) == 0 ? Aim.SMALL : anyAim();
    }

    int evenly(int least, int most) {
        return (int) (least + Math.floorMod(random.nextLong(), (long) most - least + 1));
    }

    int within(int least, int most) {
        long centre = Math.max(least, Math.min(most, 0));
        long number = switch (random.nextInt(4) == 0 ? anyAim() : usual) {
            case SMALL -> centre + evenly(-SMALL, SMALL);
            case ANYWHERE -> evenly(least, most);
            case ANY_MAGNITUDE -> evenly(least, most) >> random.nextInt(Integer.SIZE);
            case EDGE -> random.nextBoolean() ? least : most;
            case NEAR_AN_EARLIER_ONE -> drawn.isEmpty() ? evenly(least, most) : oneOf(drawn) + evenly(-1, 1);
            case LITERAL -> oneOf(literals);
            case NEAR_A_LITERAL -> oneOf(literals) * (random.nextInt(4) == 0 ? -1 : 1) + evenly(-1, 1);
        };
        long inRange = number < least || number > most ? evenly(least, most) : number;
        drawn.add(inRange);
        return (int) inRange;
    }

    /** The numbers x around which x, then x + a, x - a, x * a or x / a, meets b, for two of the literals. */
    static Set<Long> thresholds(List<Long> literals) {
        Set<Long> centres = new LinkedHashSet<>(literals);
        for (int i = 0; i < literals.size() && centres.size() < MOST_THRESHOLDS; i++) {
            long b = literals.get(literals.size() - 1 - i);
            literals.forEach(a -> centres.addAll(List.of(b - a, b + a, a == 0 ? b : b / a, b * a)));
        }
        Set<Long> thresholds = new LinkedHashSet<>();
        centres.stream()
                .limit(MOST_THRESHOLDS)
                .forEach(centre -> thresholds.addAll(List.of(centre, centre - 1, centre + 1)));
        return thresholds;
    }

    private Aim anyAim() {
        return Aim.values()[random.nextInt(Aim.values().length)];
    }

    private long oneOf(List<Long> numbers) {
        return numbers.get(random.nextInt(numbers.size()));
    }
}
