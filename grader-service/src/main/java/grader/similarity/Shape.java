package grader.similarity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Code as a row of units, such as instructions, in which a name only says where it was last used. */
final class Shape {
    private final Map<String, Integer> lastUses = new HashMap<>();

    /** The hash of a fixed token, and 0 for a name. */
    private int[] tokens = new int[32];

    /** How many tokens back the same name is, and 0 if there is none. */
    private int[] distances = new int[32];

    private int[] starts = new int[32];
    private int[] lines = new int[32];
    private int size;
    private int units;

    void startUnit(int line) {
        if (units == starts.length) {
            starts = Arrays.copyOf(starts, 2 * units);
            lines = Arrays.copyOf(lines, 2 * units);
        }
        starts[units] = size;
        lines[units] = line;
        units++;
    }

    void fixed(String token) {
        add(token.hashCode(), 0);
    }

    void name(String name) {
        Integer last = lastUses.put(name, size);
        add(0, last == null ? 0 : size - last);
    }

    /** Adds each run of so many units, or the whole if it is shorter. A use before the run does not count. */
    void cut(int widest, Passages passages) {
        int width = Math.min(widest, units);
        for (int unit = 0; width > 0 && unit + width <= units; unit++) {
            int from = starts[unit];
            int to = unit + width < units ? starts[unit + width] : size;
            long hash = 0;
            for (int at = from; at < to; at++) {
                long distance = at - distances[at] >= from ? distances[at] : 0;
                hash = Passages.mix(hash, tokens[at] + (distance << 32));
            }
            passages.add(Evidence.SHAPE, hash, lines[unit], lines[unit + width - 1]);
        }
    }

    private void add(int token, int distance) {
        if (size == tokens.length) {
            tokens = Arrays.copyOf(tokens, 2 * size);
            distances = Arrays.copyOf(distances, 2 * size);
        }
        tokens[size] = token;
        distances[size] = distance;
        size++;
    }
}
