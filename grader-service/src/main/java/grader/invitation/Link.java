package grader.invitation;

import grader.account.Account;
import grader.course.Enrolment;
import java.time.Instant;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** A link just made. Only its digest is kept, so it cannot be shown again. */
public record Link(Account account, String secret, Instant expiresAt) {
    public static final String PREFIX = "/welcome/";

    public String path() {
        return PREFIX + secret;
    }

    /** At the address by which the current request reached the service. */
    public String url() {
        return ServletUriComponentsBuilder.fromCurrentContextPath().path(path()).toUriString();
    }

    /** Shows it to the one who is to hand it over. */
    public ModelAndView page(Enrolment issuer) {
        return new ModelAndView("people/link").addObject("enrolment", issuer).addObject("link", this);
    }
}
