package grader.grading.variant;

import grader.exercise.Keys;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program with holes such as {@code {{a}}}, each filled from a range or a list. */
final class Template implements Draw {
    private static final Pattern HOLE = Pattern.compile("\\{\\{\\s*(\\w+)\\s*}}");
    private static final Pattern RANGE = Pattern.compile("(-?\\d{1,9})\\s*\\.\\.\\s*(-?\\d{1,9})");

    private final String text;
    private final SortedMap<String, Function<Random, String>> holes = new TreeMap<>();

    Template(String text, Keys values) {
        this.text = text;
        List<String> names =
                HOLE.matcher(text).results().map(hole -> hole.group(1)).toList();
        values.allowOnly(names);
        names.forEach(name -> holes.put(name, filler(name, values)));
    }

    @Override
    public Optional<String> attempt(Random random) {
        Map<String, String> drawn = new HashMap<>();
        holes.forEach((name, filler) -> drawn.put(name, Matcher.quoteReplacement(filler.apply(random))));
        return Optional.of(HOLE.matcher(text).replaceAll(hole -> drawn.getOrDefault(hole.group(1), "")));
    }

    private static Function<Random, String> filler(String name, Keys values) {
        List<String> options = values.texts(name);
        Matcher range = RANGE.matcher(options.get(0));
        if (options.size() > 1 || !range.matches()) {
            return random -> options.get(random.nextInt(options.size()));
        }
        int least = Integer.parseInt(range.group(1));
        int most = Integer.parseInt(range.group(2));
        if (least > most) {
            throw values.broken(name, "is an empty range");
        }
        return random -> {
            int number = least + random.nextInt(most - least + 1);
            // Without them, `(- 3)` and `(-3)` would be one slip of the author's apart.
            return number < 0 ? "(" + number + ")" : Integer.toString(number);
        };
    }
}
