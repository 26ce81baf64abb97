package grader.mips.assembler;

import java.util.Collection;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt name was meant to be. */
final class Spelling {
    // With these two, a hint costs little even in a text made of labels.
    private static final int LONGEST_NAME = 32;
    static final int MOST_CANDIDATES = 1000;

    private Spelling() {}

    /** The first of the candidates that are fewest slips away, if that is few enough for the name's length. */
    static Optional<String> nearest(String name, Collection<String> candidates) {
        if (name.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        int fewest = name.length() <= 4 ? 2 : 3;
        String best = null;
        Iterator<String> remaining = candidates.iterator();
        for (int tried = 0; tried < MOST_CANDIDATES && remaining.hasNext(); tried++) {
            String candidate = remaining.next();
            if (Math.abs(candidate.length() - name.length()) < fewest) {
                int slips = slips(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (slips < fewest) {
                    fewest = slips;
                    best = candidate;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** How many letters must be added, dropped, changed or swapped with their neighbour. */
    private static int slips(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
