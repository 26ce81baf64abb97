package grader.similarity;

import java.util.Arrays;

/** Numbers the fingerprints of a class, and counts the answers that hold each. */
final class Census {
    /** Of a longer answer, the smallest fingerprints are kept: the same sample as of a copy of it. */
    private static final int MOST_KEPT = 4096;

    private static final int GIVEN = -1;

    /** An open-addressed table of numbers, where 0 is a free slot. */
    private int[] slots = new int[1024];

    private long[] fingerprints = new long[512];
    private int[] holders = new int[512];
    private int size = 1;

    /** Marks what every student was given. It comes before any answer. */
    void discount(long[] given) {
        for (long fingerprint : given) {
            int number = number(fingerprint);
            holders[number] = GIVEN;
        }
    }

    /** Counts an answer, and gives the numbers of its distinct fingerprints that are not discounted. */
    int[] count(long[] answer) {
        Arrays.sort(answer);
        int[] numbers = new int[Math.min(answer.length, MOST_KEPT)];
        int kept = 0;
        for (int at = 0; at < answer.length && kept < numbers.length; at++) {
            if (at == 0 || answer[at] != answer[at - 1]) {
                int number = number(answer[at]);
                if (holders[number] != GIVEN) {
                    holders[number]++;
                    numbers[kept++] = number;
                }
            }
        }
        return Arrays.copyOf(numbers, kept);
    }

    /** Every number is below it. */
    int size() {
        return size;
    }

    int holders(int number) {
        return holders[number];
    }

    /** The place in {@link Evidence#ALL} of its sort. */
    int sort(int number) {
        return Evidence.indexOf(fingerprints[number]);
    }

    boolean isDiscounted(long fingerprint) {
        return holders[slots[slot(fingerprint)]] == GIVEN;
    }

    private int number(long fingerprint) {
        if (size == fingerprints.length) {
            grow();
        }
        int slot = slot(fingerprint);
        if (slots[slot] == 0) {
            slots[slot] = size;
            fingerprints[size++] = fingerprint;
        }
        return slots[slot];
    }

    private int slot(long fingerprint) {
        int mask = slots.length - 1;
        int slot = (int) (fingerprint >>> 3) & mask;
        while (slots[slot] != 0 && fingerprints[slots[slot]] != fingerprint) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        fingerprints = Arrays.copyOf(fingerprints, 2 * size);
        holders = Arrays.copyOf(holders, 2 * size);
        slots = new int[4 * size];
        for (int number = 1; number < size; number++) {
            slots[slot(fingerprints[number])] = number;
        }
    }
}
