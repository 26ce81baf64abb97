package grader.web;

import grader.lang.source.Text;
import grader.lang.source.Tongue;
import java.time.Duration;
import java.util.Locale;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.server.ResponseStatusException;

/** A request that is turned down, with the reason. REST shows it as a problem, a browser as a page. */
public final class Refusal extends ResponseStatusException {
    private final Text explanation;
    private final HttpHeaders headers = new HttpHeaders();

    public Refusal(HttpStatus status, Text explanation) {
        super(status, explanation.en());
        this.explanation = explanation;
    }

    /** Also the answer for what exists but is someone else's, so that its existence is not given away. */
    public static Refusal notFound(Text what) {
        return new Refusal(
                HttpStatus.NOT_FOUND,
                new Text("{0} does not exist, or is not open to you.", "{0} n’existe pas, ou vous n’y avez pas accès.")
                        .with(what));
    }

    public static Refusal tooSoon(Text explanation, Duration wait) {
        Refusal refusal = new Refusal(HttpStatus.TOO_MANY_REQUESTS, explanation);
        refusal.headers.set(HttpHeaders.RETRY_AFTER, Long.toString(wait.toSeconds() + 1));
        return refusal;
    }

    @Override
    public HttpHeaders getHeaders() {
        return headers;
    }

    /** For a route outside REST whose caller is a script. */
    public ProblemDetail asProblem(Locale locale) {
        return ProblemDetail.forStatusAndDetail(getStatusCode(), explanation.in(Tongue.of(locale)));
    }

    public Text explanation() {
        return explanation;
    }
}
