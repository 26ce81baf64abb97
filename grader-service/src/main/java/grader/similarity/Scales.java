package grader.similarity;

import java.util.Optional;

/** Weighs what two answers share against what the rest of the class wrote. */
final class Scales {
    /** Two answers by their places in the class. The strength is 1 where a flag begins. */
    record Likeness(int first, int second, int percent, double strength) {}

    private static final double BASE_BITS = 45;
    private static final double BITS_PER_DOUBLING = 13;
    private static final int SORTS = Evidence.ALL.size();

    private final Treatment treatment;
    private final int[][] answers;
    private final Census census;
    private final double needed;

    /** By the number of holders, how surprising it is that one more answer has a passage. */
    private final double[] bits;

    /** By answer, then by sort of evidence. */
    private final double[][] totals;

    private final int[] lengths;

    /** By fingerprint, one more than the last answer that was put on the scales with it. */
    private final int[] marks;

    private int marked = -1;

    Scales(Treatment treatment, int[][] answers, Census census) {
        this.treatment = treatment;
        this.answers = answers;
        this.census = census;
        // A larger class has more pairs, and so more coincidences.
        this.needed = BASE_BITS + (BITS_PER_DOUBLING * log2(answers.length));
        this.bits = new double[answers.length + 1];
        for (int holders = 1; holders < bits.length; holders++) {
            bits[holders] = log2((answers.length + 1) / (Math.max(holders, 2) - 1.5));
        }
        this.marks = new int[census.size()];
        this.totals = new double[answers.length][SORTS];
        this.lengths = new int[answers.length];
        int body = Evidence.ALL.indexOf(treatment.body());
        for (int answer = 0; answer < answers.length; answer++) {
            for (int number : answers[answer]) {
                totals[answer][census.sort(number)] += bits[census.holders(number)];
                lengths[answer] += census.sort(number) == body ? 1 : 0;
            }
        }
    }

    /** Their likeness, if it is enough for a flag. It is quickest when {@code one} is the same as last time. */
    Optional<Likeness> weigh(int one, int other) {
        if (Math.min(lengths[one], lengths[other]) < treatment.shortest()) {
            return Optional.empty();
        }
        double[] shared = shared(one, other);
        double evidence = 0;
        double largestShare = 0;
        double bodyShare = 0;
        for (int index = 0; index < SORTS; index++) {
            Evidence sort = Evidence.ALL.get(index);
            // Against the smaller answer, so that padding hides nothing.
            double share = shared[index] / Math.max(1, Math.min(totals[one][index], totals[other][index]));
            double counted = treatment.proof(sort, shared[index], share);
            evidence += counted;
            if (sort == treatment.body()) {
                bodyShare = share;
            } else if (sort == Evidence.WORDING && counted >= needed / 2) {
                largestShare = share;
            }
        }
        largestShare = Math.max(largestShare, bodyShare);
        if (evidence < needed || largestShare < treatment.leastShare()) {
            return Optional.empty();
        }
        int percent = (int) Math.round(100 * largestShare);
        return Optional.of(new Likeness(Math.min(one, other), Math.max(one, other), percent, evidence / needed));
    }

    private double[] shared(int one, int other) {
        if (marked != one) {
            marked = one;
            for (int number : answers[one]) {
                marks[number] = one + 1;
            }
        }
        double[] shared = new double[SORTS];
        for (int number : answers[other]) {
            if (marks[number] == one + 1) {
                shared[census.sort(number)] += bits[census.holders(number)];
            }
        }
        return shared;
    }

    private static double log2(double number) {
        return StrictMath.log(number) / StrictMath.log(2);
    }
}
