package grader.similarity;

/** An inverted index of rare fingerprints, which spares comparing every answer with every other. */
final class Neighbours {
    private static final int MOST_HOLDERS = 24;
    private static final int MOST_NEIGHBOURS = 10;

    private final int[][] answers;

    /** The holders of fingerprint n are in {@link #holders} from {@code starts[n]} to {@code starts[n + 1]}. */
    private final int[] starts;

    private final int[] holders;
    private final float[] shared;
    private final int[] met;

    Neighbours(int[][] answers, Census census) {
        this.answers = answers;
        this.shared = new float[answers.length];
        this.met = new int[answers.length];
        this.starts = new int[census.size() + 1];
        int total = 0;
        for (int number = 0; number < census.size(); number++) {
            total += isRare(census.holders(number)) ? census.holders(number) : 0;
            starts[number] = total;
        }
        starts[census.size()] = total;
        this.holders = new int[total];
        for (int answer = 0; answer < answers.length; answer++) {
            for (int number : answers[answer]) {
                if (isRare(census.holders(number))) {
                    holders[--starts[number]] = answer;
                }
            }
        }
    }

    private static boolean isRare(int holders) {
        return holders >= 2 && holders <= MOST_HOLDERS;
    }

    /** The few answers that share the most rare fingerprints with this one. */
    int[] of(int answer) {
        int count = 0;
        for (int number : answers[answer]) {
            int from = starts[number];
            int to = starts[number + 1];
            for (int at = from; at < to; at++) {
                int other = holders[at];
                if (other != answer) {
                    if (shared[other] == 0) {
                        met[count++] = other;
                    }
                    shared[other] += 1f / (to - from);
                }
            }
        }
        int[] nearest = nearest(count);
        for (int at = 0; at < count; at++) {
            shared[met[at]] = 0;
        }
        return nearest;
    }

    private int[] nearest(int count) {
        int[] nearest = new int[Math.min(count, MOST_NEIGHBOURS)];
        for (int at = 0; at < count; at++) {
            int place = Math.min(at, nearest.length);
            for (; place > 0 && shared[nearest[place - 1]] < shared[met[at]]; place--) {
                if (place < nearest.length) {
                    nearest[place] = nearest[place - 1];
                }
            }
            if (place < nearest.length) {
                nearest[place] = met[at];
            }
        }
        return nearest;
    }
}
