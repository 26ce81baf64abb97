package grader.signin;

import grader.account.Account;
import grader.account.Caller;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;

/** Says whose session a browser's is, where no password form does. */
final class Sessions {
    private Sessions() {}

    static Authentication authenticationOf(Account account) {
        return UsernamePasswordAuthenticationToken.authenticated(Caller.of(account), null, List.of());
    }

    /** Drops the browser's session, whoever it belonged to, and starts one for the account. */
    static void restartAs(Account account, HttpServletRequest request, HttpServletResponse response) {
        HttpSession old = request.getSession(false);
        if (old != null) {
            old.invalidate();
        }
        hold(authenticationOf(account), request, response);
    }

    /** With no authentication, the session is nobody's. */
    static void hold(
            @Nullable Authentication authentication, HttpServletRequest request, HttpServletResponse response) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(authentication);
        SecurityContextHolder.setContext(context);
        new HttpSessionSecurityContextRepository().saveContext(context, request, response);
    }
}
