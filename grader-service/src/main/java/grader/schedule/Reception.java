package grader.schedule;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Dates each request as it arrives. At a deadline it may then wait for a connection or a lock, and still be in time. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class Reception extends OncePerRequestFilter {
    private static final String ARRIVAL = Reception.class.getName() + ".arrival";

    /** Without a limit, one could begin a request in time and write its body at leisure. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private final Clock clock;

    Reception(Clock clock) {
        this.clock = clock;
    }

    /** When the current request counts as received. Outside any request, it is now. */
    public Instant receivedAt() {
        Instant now = clock.instant();
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        if (request != null
                && request.getAttribute(ARRIVAL, RequestAttributes.SCOPE_REQUEST) instanceof Instant arrival) {
            Instant earliest = now.minus(LONGEST_WAIT);
            return arrival.isBefore(earliest) ? earliest : arrival;
        }
        return now;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        request.setAttribute(ARRIVAL, clock.instant());
        chain.doFilter(request, response);
    }
}
