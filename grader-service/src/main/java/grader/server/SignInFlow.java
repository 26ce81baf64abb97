package grader.server;

import grader.signin.Guesses;
import grader.signin.PendingIdentity;
import grader.web.TypedAnswer;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.DefaultRedirectStrategy;
import org.springframework.security.web.RedirectStrategy;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.authentication.AuthenticationFailureHandler;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.security.web.authentication.SavedRequestAwareAuthenticationSuccessHandler;
import org.springframework.security.web.csrf.MissingCsrfTokenException;

/**
 * Where a browser goes at each turn of signing in. A request that carries an answer is never redirected, which
 * would drop it.
 */
final class SignInFlow
        implements AuthenticationEntryPoint,
                AuthenticationSuccessHandler,
                AuthenticationFailureHandler,
                AccessDeniedHandler {
    static final String SIGN_IN = "/login";
    static final String UNSENT_ANSWER = "/unsent";

    private final RedirectStrategy redirects = new DefaultRedirectStrategy();
    private final AuthenticationSuccessHandler toPageAskedFor = new SavedRequestAwareAuthenticationSuccessHandler();

    private final Guesses guesses;

    SignInFlow(Guesses guesses) {
        this.guesses = guesses;
    }

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException reason)
            throws IOException, ServletException {
        if (!keptAnswer(request, response)) {
            redirects.sendRedirect(request, response, SIGN_IN);
        }
    }

    @Override
    public void onAuthenticationSuccess(
            HttpServletRequest request, HttpServletResponse response, Authentication authentication)
            throws IOException, ServletException {
        guesses.trust(authentication.getName(), request, response);
        if (keptAnswer(request, response)) {
            return;
        }
        if (PendingIdentity.in(request).isPresent()) {
            redirects.sendRedirect(request, response, "/account");
        } else {
            toPageAskedFor.onAuthenticationSuccess(request, response, authentication);
        }
    }

    @Override
    public void onAuthenticationFailure(
            HttpServletRequest request, HttpServletResponse response, AuthenticationException reason)
            throws IOException, ServletException {
        boolean slowed = reason instanceof LockedException;
        request.setAttribute("slowed", slowed);
        if (!keptAnswer(request, response)) {
            redirects.sendRedirect(request, response, SIGN_IN + (slowed ? "?slowed" : "?error"));
        }
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException reason)
            throws IOException, ServletException {
        if (keptAnswer(request, response)) {
            return;
        }
        if (reason instanceof MissingCsrfTokenException) {
            redirects.sendRedirect(request, response, SIGN_IN + "?expired");
        } else {
            response.sendError(HttpStatus.FORBIDDEN.value());
        }
    }

    private static boolean keptAnswer(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        boolean hasAnswer = TypedAnswer.in(request).isPresent();
        if (hasAnswer) {
            request.getRequestDispatcher(UNSENT_ANSWER).forward(request, response);
        }
        return hasAnswer;
    }
}
