package grader.web;

import grader.lang.source.Tongue;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** What the frame of every page needs. */
@ControllerAdvice
class PageModel {
    @ModelAttribute
    void addTo(Model model, HttpServletRequest request, Locale locale, @Nullable Principal principal) {
        model.addAttribute("display", new Display(Tongue.of(locale)));
        model.addAttribute("currentPath", request.getRequestURI());
        model.addAttribute("signedInAs", principal == null ? null : principal.getName());
        // A link cannot lead back to a posted form: it would lose what the form holds.
        if (HttpMethod.GET.matches(request.getMethod()) && request.getDispatcherType() == DispatcherType.REQUEST) {
            model.addAttribute("here", new Here(Objects.requireNonNullElse(request.getQueryString(), "")));
        }
    }
}
