package grader.grading.variant;

import grader.lang.sign.Analysis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * One random sign program, made of the shapes that courses use.
 *
 * <p>Functions stand on levels. One on the first level has a base case, and any other needs the sign of one on the
 * level below, so the fixed point tends to take a round for each level. Any change here changes students' variants.
 */
final class SignSketch {
    private static final List<String> NAMES = List.of("f", "g", "h", "k", "p", "q");
    static final int MOST_FUNCTIONS = NAMES.size();

    /** What a shape leaves open, written there in capitals. */
    private enum Hole {
        SELF,
        PEER,
        BELOW,
        EARLIER,
        POSITIVE,
        CONSTANT,
        OPERATOR,
        SMALLER,
        NEARBY
    }

    private static final Pattern HOLE = Pattern.compile("[A-Z]+");
    private static final List<String> FIRST_LEVEL = List.of(
            "ifzero x then CONSTANT else POSITIVE * SELF(SMALLER)",
            "ifzero x then POSITIVE else SELF(SMALLER) + POSITIVE",
            "ifzero x then -POSITIVE else SELF(SMALLER) - POSITIVE",
            "ifzero x then CONSTANT else SELF(SMALLER) OPERATOR SELF(x - 1)",
            "ifzero x then CONSTANT else PEER(x - 1) OPERATOR POSITIVE",
            "ifzero x then CONSTANT else SELF(x - 1) OPERATOR PEER(x - 1)",
            "ifzero x then 0 else x * SELF(SMALLER)",
            "ifzero x then 0 else SELF(SMALLER) / POSITIVE");
    private static final List<String> HIGHER_LEVEL = List.of(
            "BELOW(x) OPERATOR EARLIER(NEARBY)",
            "EARLIER(NEARBY) OPERATOR BELOW(x)",
            "CONSTANT - BELOW(NEARBY)",
            "BELOW(NEARBY) OPERATOR POSITIVE",
            "POSITIVE * BELOW(x) - EARLIER(NEARBY)",
            "(BELOW(x) - POSITIVE) * EARLIER(NEARBY)",
            "x * BELOW(x) OPERATOR POSITIVE",
            "ifzero x then BELOW(POSITIVE) else SELF(SMALLER) OPERATOR EARLIER(x)",
            "ifzero x then -BELOW(x) else SELF(SMALLER) OPERATOR POSITIVE");
    private static final List<String> WITH_DEAD_BRANCH = List.of(
            "ifzero BELOW(x) then CONSTANT else CONSTANT",
            "ifzero BELOW(NEARBY) then x else EARLIER(x) OPERATOR POSITIVE",
            "ifzero BELOW(x) then EARLIER(NEARBY) - POSITIVE else x");
    private static final List<String> WITH_TELLING_ARGUMENT = List.of(
            "x * x OPERATOR BELOW(NEARBY)",
            "BELOW(NEARBY) - x * x",
            "ifzero x then BELOW(x) else x * x * EARLIER(x - 1)",
            "ifzero x then x + BELOW(x) else EARLIER(NEARBY) OPERATOR POSITIVE");

    private final Random random;
    private final int levels;
    private final Analysis needs;

    /** From the lowest level to the highest. The program lists them in another order. */
    private final List<String> functions;

    private final List<Integer> levelOf = new ArrayList<>();

    SignSketch(Random random, int functionCount, int levels, Analysis needs) {
        this.random = random;
        this.levels = levels;
        this.needs = needs;
        this.functions = new ArrayList<>(NAMES.subList(0, functionCount));
        Collections.shuffle(functions, random);
        for (int function = 0; function < functionCount; function++) {
            levelOf.add(function < levels ? function : random.nextInt(levels));
        }
        Collections.sort(levelOf);
    }

    String text() {
        SortedMap<String, String> definitions = new TreeMap<>();
        for (int function = 0; function < functions.size(); function++) {
            String name = functions.get(function);
            definitions.put(name, "def " + name + "(x) = " + body(function) + "\n");
        }
        return String.join("", definitions.values());
    }

    private String body(int function) {
        return HOLE.matcher(oneOf(shapesFor(function))).replaceAll(hole -> fill(Hole.valueOf(hole.group()), function));
    }

    private List<String> shapesFor(int function) {
        if (function == levelOf.indexOf(levels - 1) && needs != Analysis.BASIC) {
            return needs == Analysis.BRANCH ? WITH_DEAD_BRANCH : WITH_TELLING_ARGUMENT;
        }
        return levelOf.get(function) == 0 ? FIRST_LEVEL : HIGHER_LEVEL;
    }

    private String fill(Hole hole, int function) {
        int level = levelOf.get(function);
        int levelStart = levelOf.indexOf(level);
        return switch (hole) {
            case SELF -> functions.get(function);
            case PEER -> oneOf(functions);
            case BELOW -> oneOf(functions.subList(levelOf.indexOf(level - 1), levelStart));
            case EARLIER -> oneOf(functions.subList(0, levelStart));
            case POSITIVE -> Integer.toString(2 + random.nextInt(8));
            case CONSTANT -> oneOf(List.of("", "-")) + (1 + random.nextInt(9));
            case OPERATOR -> oneOf(List.of("+", "-", "*"));
            case SMALLER -> oneOf(List.of("x - 1", "x - 1", "x / 2"));
            case NEARBY -> oneOf(List.of("x + 1", "x + 2", "2 * x"));
        };
    }

    private String oneOf(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
