package grader.web;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.springframework.http.HttpMethod;

/** The answer in a posted form. Whatever goes wrong with the request, it is shown back to the student. */
public final class TypedAnswer {
    private TypedAnswer() {}

    public static Optional<String> in(HttpServletRequest request) {
        // On its way to the error page, every request becomes a GET.
        String method = request.getAttribute(RequestDispatcher.ERROR_METHOD) instanceof String original
                ? original
                : request.getMethod();
        if (!HttpMethod.POST.matches(method)) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(request.getParameter("answer"));
        } catch (IllegalStateException formTooLargeOrMalformed) {
            return Optional.empty();
        }
    }
}
