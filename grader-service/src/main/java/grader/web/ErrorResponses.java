package grader.web;

import grader.lang.source.Text;
import grader.lang.source.Tongue;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.webmvc.error.ErrorAttributes;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.context.MessageSource;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.UriUtils;

/** Every error ends here, and leaves as an RFC 9457 problem for a program or as a page for a person. */
@Controller
@OpenTo(Audience.ANYONE)
class ErrorResponses implements ErrorController {
    private static final Logger LOG = LoggerFactory.getLogger(ErrorResponses.class);
    private static final List<String> FOR_PROGRAMS = List.of("/api/", "/v3/", "/actuator");

    private final ErrorAttributes errors;
    private final MessageSource messages;

    ErrorResponses(ErrorAttributes errors, MessageSource messages) {
        this.errors = errors;
        this.messages = messages;
    }

    /** Returns a {@link ResponseEntity} or a {@link ModelAndView}. */
    @RequestMapping("/error")
    Object respond(HttpServletRequest request, Locale locale) {
        Throwable cause = errors.getError(new ServletWebRequest(request));
        // Spring counts a malformed upload as the server's fault.
        boolean badUpload =
                cause instanceof MultipartException && statusOf(request).is5xxServerError();
        HttpStatus status = badUpload ? HttpStatus.BAD_REQUEST : statusOf(request);
        // Tomcat logs the exceptions that reach it, but not those that Spring has turned into a status.
        if (status.is5xxServerError() && request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) == null) {
            LOG.error(
                    "Status {} for {}",
                    status.value(),
                    request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI),
                    cause);
        }
        String detail = cause instanceof Refusal refusal
                ? refusal.explanation().in(Tongue.of(locale))
                : message("error.detail", status, locale);

        if (request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String path
                && FOR_PROGRAMS.stream().anyMatch(path::startsWith)) {
            return problem(status, detail, path);
        }
        return new ModelAndView("error", status)
                .addObject("code", status.value())
                .addObject("title", message("error.title", status, locale))
                .addObject("detail", Text.of(detail))
                .addObject("answer", TypedAnswer.in(request).orElse(null));
    }

    private static ResponseEntity<ProblemDetail> problem(HttpStatus status, String detail, String path) {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(status, detail);
        problem.setInstance(uriOf(path));
        return ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }

    private static URI uriOf(String path) {
        try {
            return new URI(path);
        } catch (URISyntaxException malformed) {
            return URI.create(UriUtils.encodePath(path, StandardCharsets.UTF_8));
        }
    }

    private static HttpStatus statusOf(HttpServletRequest request) {
        if (request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code) {
            return Objects.requireNonNullElse(HttpStatus.resolve(code), HttpStatus.INTERNAL_SERVER_ERROR);
        }
        return HttpStatus.NOT_FOUND;
    }

    private String message(String prefix, HttpStatus status, Locale locale) {
        String[] keys = {prefix + "." + status.value(), prefix + (status.is4xxClientError() ? ".400" : ".500")};
        return messages.getMessage(new DefaultMessageSourceResolvable(keys), locale);
    }
}
