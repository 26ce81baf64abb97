package grader.signin;

import grader.account.Identity;
import grader.lang.source.Text;
import grader.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.Optional;
import org.springframework.http.HttpStatus;

/**
 * Someone whom a provider has vouched for, and who has yet to show which account is theirs.
 *
 * @param label how the provider names them, for their own eyes
 */
public record PendingIdentity(Identity identity, String label) implements Serializable {
    private static final String ATTRIBUTE = "pendingIdentity";
    private static final Text NONE =
            new Text("Sign in with the provider first.", "Connectez-vous d’abord auprès du fournisseur d’identité.");

    public static Optional<PendingIdentity> in(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        return session != null && session.getAttribute(ATTRIBUTE) instanceof PendingIdentity pending
                ? Optional.of(pending)
                : Optional.empty();
    }

    static Identity take(HttpServletRequest request) {
        PendingIdentity pending = in(request).orElseThrow(() -> new Refusal(HttpStatus.CONFLICT, NONE));
        drop(request);
        return pending.identity();
    }

    static void drop(HttpServletRequest request) {
        request.getSession().removeAttribute(ATTRIBUTE);
    }

    void keep(HttpServletRequest request) {
        request.getSession().setAttribute(ATTRIBUTE, this);
    }
}
