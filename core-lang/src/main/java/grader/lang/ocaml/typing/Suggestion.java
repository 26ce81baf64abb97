package grader.lang.ocaml.typing;

import grader.lang.ocaml.syntax.Name;
import grader.lang.source.Text;
import java.util.Collection;

/** Finds the name that a misspelt one was meant to be. */
final class Suggestion {
    private static final int LONGEST = 60;
    private static final Text MEANT = new Text("{0}; did you mean `{1}`?", "{0} ; vouliez-vous dire `{1}` ?");

    private Suggestion() {}

    /** The reason, followed by the closest of the names if one is close. */
    static Text add(Text reason, String wrong, Collection<String> names, Allowance allowance) {
        int best = wrong.length() > LONGEST ? 0 : 1 + Math.min(3, (wrong.length() - 1) / 2);
        String closest = null;
        for (String name : names) {
            allowance.spend(1);
            if (Math.abs(name.length() - wrong.length()) < best && !Name.isPrivate(name)) {
                allowance.spend(name.length());
                int distance = distance(wrong, name);
                if (distance < best) {
                    best = distance;
                    closest = name;
                }
            }
        }
        return closest == null ? reason : MEANT.with(reason, closest);
    }

    /** How many letters must be added, dropped, changed or swapped. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
