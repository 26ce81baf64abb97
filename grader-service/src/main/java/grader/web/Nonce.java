package grader.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.UUID;

/** The secret by which the content security policy of one reply admits an inline element. */
public final class Nonce {
    private static final String ATTRIBUTE = Nonce.class.getName();

    private Nonce() {}

    public static String of(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof String drawn) {
            return drawn;
        }
        String nonce = UUID.randomUUID().toString();
        request.setAttribute(ATTRIBUTE, nonce);
        return nonce;
    }
}
