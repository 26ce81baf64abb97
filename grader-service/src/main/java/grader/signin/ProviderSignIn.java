package grader.signin;

import grader.account.Account;
import grader.account.Credentials;
import grader.account.Identity;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.DefaultRedirectStrategy;
import org.springframework.security.web.RedirectStrategy;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.security.web.authentication.SavedRequestAwareAuthenticationSuccessHandler;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.stereotype.Component;

/** Sign-in through an OpenID provider, if Spring's settings name one. It never makes an account. */
@Component
public class ProviderSignIn {
    private static final Logger LOG = LoggerFactory.getLogger(ProviderSignIn.class);

    private final ProviderChoices choices;
    private final Credentials credentials;
    private final Arrivals arrivals;
    private final String usernameClaim;
    private final RedirectStrategy redirects = new DefaultRedirectStrategy();
    private final AuthenticationSuccessHandler toPageAskedFor = new SavedRequestAwareAuthenticationSuccessHandler();

    ProviderSignIn(
            ProviderChoices choices,
            Credentials credentials,
            Arrivals arrivals,
            @Value("${grader.oidc.username-claim:}") String usernameClaim) {
        this.choices = choices;
        this.credentials = credentials;
        this.arrivals = arrivals;
        this.usernameClaim = usernameClaim;
    }

    public void configure(HttpSecurity http, String signInPage) {
        if (choices.isEmpty()) {
            return;
        }
        http.oauth2Login(login -> login.loginPage(signInPage)
                .authorizedClientRepository(new NoProviderTokens())
                // The provider's principal must never reach a session, whose own is always a Caller.
                .securityContextRepository(new RequestAttributeSecurityContextRepository())
                .successHandler((request, response, vouched) -> admit(request, response, vouched, signInPage))
                .failureHandler((request, response, reason) -> {
                    LOG.warn(
                            "A sign-in through a provider failed: {}",
                            String.valueOf(reason.getMessage()).replaceAll("\\p{Cntrl}", " "));
                    redirects.sendRedirect(request, response, signInPage + "?provider");
                }));
    }

    private void admit(
            HttpServletRequest request, HttpServletResponse response, Authentication vouched, String signInPage)
            throws IOException, ServletException {
        Sessions.hold(null, request, response);
        PendingIdentity.drop(request);
        if (!(vouched.getPrincipal() instanceof OidcUser user)) {
            LOG.warn("A provider sent no ID token: its registration needs the scope openid.");
            redirects.sendRedirect(request, response, signInPage + "?provider");
            return;
        }
        Identity identity = new Identity(
                Objects.requireNonNull(user.getIdToken().getClaimAsString("iss")),
                Objects.requireNonNull(user.getIdToken().getSubject()));
        Optional<Account> account = credentials
                .owner(identity)
                .or(() -> claimedUsername(user).flatMap(username -> arrivals.byUsername(username, identity)));
        if (account.isPresent()) {
            Authentication own = Sessions.authenticationOf(account.get());
            Sessions.hold(own, request, response);
            toPageAskedFor.onAuthenticationSuccess(request, response, own);
        } else {
            new PendingIdentity(identity, Objects.requireNonNullElse(user.getEmail(), identity.subject()))
                    .keep(request);
            redirects.sendRedirect(
                    request, response, WelcomePage.lastOpened(request).orElse(signInPage));
        }
    }

    /** Only if the operator has named a claim that the provider's users cannot choose. An address never counts. */
    private Optional<String> claimedUsername(OidcUser user) {
        boolean usable = !usernameClaim.isEmpty() && !usernameClaim.equals("email");
        return usable ? Optional.ofNullable(user.getClaimAsString(usernameClaim)) : Optional.empty();
    }
}
