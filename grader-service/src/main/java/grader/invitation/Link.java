package grader.invitation;

import grader.account.Account;
import java.time.Instant;

/** A link just made. Only its digest is kept, so it cannot be shown again. */
public record Link(Account account, String secret, Instant expiresAt) {
    public static final String PREFIX = "/welcome/";

    public String path() {
        return PREFIX + secret;
    }
}
