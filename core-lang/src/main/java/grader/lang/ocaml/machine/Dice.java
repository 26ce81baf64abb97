package grader.lang.ocaml.machine;

import java.util.Arrays;

/** The generator of OCaml 4's {@code Random}: lagged Fibonacci, seeded through MD5. It draws the same numbers. */
final class Dice {
    private static final int LONG_LAG = 55;
    private static final int SHORT_LAG = 24;
    private static final int THIRTY_BITS = 0x3FFF_FFFF;
    private static final long DEFAULT_SEED = 27_182_818;

    /** Empty until it is needed, since most programs draw nothing. */
    private int[] state = {};

    private int index;

    void seed(long seed) {
        state = new int[LONG_LAG];
        Arrays.setAll(state, place -> place);
        String digest = "x";
        for (int i = 0; i < 2 * LONG_LAG; i++) {
            digest = Md5.of(digest + seed);
            state[i % LONG_LAG] = (state[i % LONG_LAG] ^ Md5.word(digest, 0)) & THIRTY_BITS;
        }
        index = 0;
    }

    int bits() {
        if (state.length == 0) {
            seed(DEFAULT_SEED);
        }
        index = (index + 1) % LONG_LAG;
        int scrambled = state[index] ^ ((state[index] >> 25) & 0x1F);
        state[index] = (state[(index + SHORT_LAG) % LONG_LAG] + scrambled) & THIRTY_BITS;
        return state[index];
    }
}
