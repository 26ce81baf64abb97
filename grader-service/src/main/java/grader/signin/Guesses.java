package grader.signin;

import grader.account.Secrets;
import grader.text.Folding;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Service;
import org.springframework.web.util.WebUtils;

/**
 * Slows the guessing of passwords, without giving anyone a way to shut a student out. No wait is long, and a browser
 * or an address from which the account has signed in answers only for its own failures.
 */
@Service
public class Guesses {
    enum Outcome {
        RIGHT,
        WRONG,
        /** The password was not looked at. */
        TOO_SOON
    }

    /** After so many failures, each further one doubles the wait, up to the longest. */
    private record Pace(int free, Duration longest) {
        private static final Duration FIRST_WAIT = Duration.ofSeconds(5);

        boolean holdsBack(GuessCounts.Count count, Instant now) {
            if (count.failures() < free) {
                return false;
            }
            Duration wait = FIRST_WAIT.multipliedBy(1L << Math.min(count.failures() - free, Byte.SIZE));
            // Absolute, so that a clock which is put back lengthens no wait.
            Duration since = Duration.between(count.failedAt().toInstant(), now).abs();
            return since.compareTo(wait) < 0 && since.compareTo(longest) < 0;
        }
    }

    static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private static final Pace ACCOUNT_FROM_ORIGIN = new Pace(5, LONGEST_WAIT);
    private static final Pace ACCOUNT = new Pace(20, LONGEST_WAIT);
    /** A whole exam room may share one address. */
    private static final Pace ADDRESS = new Pace(100, Duration.ofSeconds(5));

    private final GuessCounts counts;
    private final Clock clock;

    Guesses(GuessCounts counts, Clock clock) {
        this.counts = counts;
        this.clock = clock;
    }

    /** A name that no account has is treated like any other. Call this outside any transaction. */
    Outcome attempt(String username, Origin origin, BooleanSupplier isRight) {
        counts.forgetOld();
        String browser = key("browser", username, origin.browser());
        String own = counts.isTrusted(browser) ? browser : key("address", username, origin.address());
        String account = key("account", username, "");
        String address = key("address", "", origin.address());
        boolean stranger = !counts.isTrusted(own);
        // An origin's first try at an account is never held back by what others have tried on that account.
        boolean heldBack = stranger
                && (holdsBack(ADDRESS, address) || (counts.read(own).failures() > 0 && holdsBack(ACCOUNT, account)));
        if (heldBack || !charge(own)) {
            return Outcome.TOO_SOON;
        }
        if (isRight.getAsBoolean()) {
            counts.reset(own);
            return Outcome.RIGHT;
        }
        counts.raise(account);
        counts.raise(address);
        return Outcome.WRONG;
    }

    /** Remembers the browser and the address of someone who has just signed in. */
    public void trust(String username, HttpServletRequest request, HttpServletResponse response) {
        Cookie known = WebUtils.getCookie(request, Origin.COOKIE);
        String value = known != null && known.getValue().matches("[0-9a-f]{64}") ? known.getValue() : Secrets.token();
        ResponseCookie cookie = ResponseCookie.from(Origin.COOKIE, value)
                .path("/")
                .httpOnly(true)
                .secure(request.isSecure())
                .sameSite("Lax")
                .maxAge(GuessCounts.TRUST)
                .build();
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
        counts.trust(key("browser", username, Secrets.digest(value)));
        counts.trust(key("address", username, Origin.of(request).address()));
    }

    /** A try is counted before it is checked, so that tries sent together cannot all pass. */
    private boolean charge(String digest) {
        while (true) {
            GuessCounts.Count count = counts.read(digest);
            if (ACCOUNT_FROM_ORIGIN.holdsBack(count, clock.instant())) {
                return false;
            }
            if (counts.raise(digest, count)) {
                return true;
            }
        }
    }

    private boolean holdsBack(Pace pace, String digest) {
        return pace.holdsBack(counts.read(digest), clock.instant());
    }

    private static String key(String kind, String username, String place) {
        return Secrets.digest(kind + " " + place + " " + Folding.id(username));
    }
}
