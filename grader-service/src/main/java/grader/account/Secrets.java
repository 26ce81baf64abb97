package grader.account;

import grader.text.Digest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;

/** Makes random secrets, and the digests that stand for them. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int TOKEN_BYTES = 32;
    private static final int PASSWORD_LENGTH = 16;
    private static final String UNMISTAKABLE = "abcdefghjkmnpqrstuvwxyz23456789";

    private Secrets() {}

    public static String token() {
        byte[] bytes = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** A password that can be copied by eye. */
    public static String password() {
        StringBuilder password = new StringBuilder();
        while (password.length() < PASSWORD_LENGTH) {
            password.append(UNMISTAKABLE.charAt(RANDOM.nextInt(UNMISTAKABLE.length())));
        }
        return password.toString();
    }

    /** SHA-256. It is fast, so it protects a random token but never a password. */
    public static String digest(String text) {
        return HexFormat.of().formatHex(Digest.of(List.of(text)));
    }
}
