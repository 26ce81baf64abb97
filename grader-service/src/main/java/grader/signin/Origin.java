package grader.signin;

import static java.util.stream.Collectors.joining;

import grader.account.Secrets;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.util.stream.Stream;
import org.springframework.web.util.WebUtils;

/**
 * Where a password comes from.
 *
 * @param address of an IPv6 address only the network, all of whose addresses one machine can use
 * @param browser the digest of a cookie that is given at sign-in; empty without one
 */
public record Origin(String address, String browser) implements Serializable {
    static final String COOKIE = "browser";

    private static final int NETWORK_GROUPS = 4;

    public static Origin of(HttpServletRequest request) {
        Cookie cookie = WebUtils.getCookie(request, COOKIE);
        String address = Stream.of(request.getRemoteAddr().split(":", -1))
                .limit(NETWORK_GROUPS)
                .collect(joining(":"));
        return new Origin(address, cookie == null ? "" : Secrets.digest(cookie.getValue()));
    }
}
