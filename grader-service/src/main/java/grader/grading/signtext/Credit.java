package grader.grading.signtext;

import grader.lang.source.Text;

/** What one sign earns. */
public final class Credit {
    public static final int FULL = 2;

    /** Why a true sign of a function may earn nothing. */
    public static final Text TOP_THROUGHOUT = new Text(
            "An answer that is Top throughout earns no half marks.",
            "Une réponse qui ne contient que Top ne reçoit pas de demi-points.");

    private static final int HALF = 1;

    private Credit() {}

    /** What a true but coarser sign earns. Top is true of anything, so writing it everywhere shows no work. */
    public static int forCoarser(boolean overusesTop) {
        return overusesTop ? 0 : HALF;
    }
}
