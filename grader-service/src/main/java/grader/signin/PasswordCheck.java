package grader.signin;

import grader.account.Accounts;
import java.util.Objects;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.core.Authentication;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** The one place where a password is checked, at the pace that {@link Guesses} allows. */
@Component
class PasswordCheck implements AuthenticationProvider {
    private final Accounts accounts;
    private final Guesses guesses;
    /** It takes as long over an unknown name as over a wrong password. */
    private final DaoAuthenticationProvider hashes;

    PasswordCheck(Accounts accounts, Guesses guesses, PasswordEncoder passwords) {
        this.accounts = accounts;
        this.guesses = guesses;
        this.hashes = new DaoAuthenticationProvider(accounts::loadUserByUsername);
        hashes.setPasswordEncoder(passwords);
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        Origin origin = (Origin) Objects.requireNonNull(attempt.getDetails());
        return switch (check(attempt.getName(), String.valueOf(attempt.getCredentials()), origin)) {
            case RIGHT ->
                Sessions.authenticationOf(accounts.find(attempt.getName()).orElseThrow());
            case WRONG -> throw new BadCredentialsException("Wrong username or password");
            case TOO_SOON -> throw new LockedException("Too many wrong passwords");
        };
    }

    @Override
    public boolean supports(Class<?> type) {
        return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
    }

    Guesses.Outcome check(String username, String password, Origin origin) {
        return guesses.attempt(username, origin, () -> matches(username, password));
    }

    private boolean matches(String username, String password) {
        try {
            hashes.authenticate(UsernamePasswordAuthenticationToken.unauthenticated(username, password));
            return true;
        } catch (BadCredentialsException wrong) {
            return false;
        }
    }
}
