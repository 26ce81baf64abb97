package grader.account;

import java.util.List;
import org.springframework.security.core.userdetails.User;

/** The account on whose behalf a request is made, whether it came with a session or a token. */
public final class Caller extends User {
    // Sessions are stored serialised, and must outlive an upgrade.
    private static final long serialVersionUID = 1L;

    private final long accountId;

    Caller(Account account) {
        super(account.username(), account.passwordHash(), List.of());
        this.accountId = account.id();
    }

    /** Fit to be kept in a session: it holds no password. */
    public static Caller of(Account account) {
        Caller caller = new Caller(account);
        caller.eraseCredentials();
        return caller;
    }

    public long accountId() {
        return accountId;
    }
}
