package grader.lang.ocaml.machine;

import java.util.Arrays;

/** MD5 (RFC 1321) of a message that fits one block. Bytes are characters. It only seeds {@link Dice}. */
final class Md5 {
    private static final int BLOCK = 64;
    private static final int[] START = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};
    private static final int[][] SHIFTS = {{7, 12, 17, 22}, {5, 9, 14, 20}, {4, 11, 16, 23}, {6, 10, 15, 21}};
    private static final int[] FIRST_WORD = {0, 1, 5, 0};
    private static final int[] WORD_STRIDE = {1, 5, 3, 7};
    private static final int[] SINES = new int[BLOCK];

    static {
        Arrays.setAll(SINES, i -> (int) (long) (Math.abs(StrictMath.sin(i + 1)) * 0x1p32));
    }

    private Md5() {}

    static String of(String message) {
        StringBuilder block = new StringBuilder(message).append('\u0080');
        block.setLength(BLOCK - Long.BYTES);
        append(block, message.length() * Byte.SIZE);
        block.setLength(BLOCK);
        int[] state = START;
        for (int i = 0; i < BLOCK; i++) {
            int round = i / 16;
            int word = word(block, (FIRST_WORD[round] + (WORD_STRIDE[round] * i)) % 16);
            int sum = state[0] + mixed(round, state[1], state[2], state[3]) + SINES[i] + word;
            state = new int[] {state[3], state[1] + Integer.rotateLeft(sum, SHIFTS[round][i % 4]), state[1], state[2]};
        }
        StringBuilder digest = new StringBuilder();
        for (int i = 0; i < START.length; i++) {
            append(digest, START[i] + state[i]);
        }
        return digest.toString();
    }

    static int word(CharSequence bytes, int index) {
        int word = 0;
        for (int i = Integer.BYTES - 1; i >= 0; i--) {
            word = (word << Byte.SIZE) | bytes.charAt((index * Integer.BYTES) + i);
        }
        return word;
    }

    private static int mixed(int round, int b, int c, int d) {
        return switch (round) {
            case 0 -> (b & c) | (~b & d);
            case 1 -> (b & d) | (c & ~d);
            case 2 -> b ^ c ^ d;
            default -> c ^ (b | ~d);
        };
    }

    private static void append(StringBuilder bytes, int word) {
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            bytes.append((char) ((word >>> shift) & 0xFF));
        }
    }
}
