package grader.access;

import grader.account.Caller;
import grader.course.Assignment;
import grader.course.AssignmentQuestion;
import grader.course.Courses;
import grader.course.Enrolment;
import grader.lang.source.Text;
import grader.schedule.Schedules;
import grader.schedule.Terms;
import grader.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Gives a route what the variables {@code course}, {@code assignment} and {@code exercise} of its path name: the
 * caller's {@link Enrolment}, the {@link Assignment}, the caller's {@link Terms} in it, and the
 * {@link AssignmentQuestion}, which a student gets only when they may read it.
 */
@Component
class PathSubjects implements HandlerMethodArgumentResolver {
    static final Set<Class<?>> TYPES = Set.of(Enrolment.class, Assignment.class, Terms.class, AssignmentQuestion.class);

    private static final Text SIGN_IN = new Text("Sign in first.", "Connectez-vous d’abord.");

    private final Courses courses;
    private final Schedules schedules;

    PathSubjects(Courses courses, Schedules schedules) {
        this.courses = courses;
        this.schedules = schedules;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return TYPES.contains(parameter.getParameterType());
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest web,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = Objects.requireNonNull(web.getNativeRequest(HttpServletRequest.class));
        Class<?> type = parameter.getParameterType();
        if (type == Enrolment.class) {
            return enrolment(request);
        }
        if (type == Assignment.class) {
            return assignment(request);
        }
        if (type == Terms.class) {
            return terms(request);
        }
        terms(request).requireReadable();
        return courses.question(assignment(request), variable(request, "exercise"));
    }

    static Caller caller() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        if (authentication != null && authentication.getPrincipal() instanceof Caller caller) {
            return caller;
        }
        throw new Refusal(HttpStatus.UNAUTHORIZED, SIGN_IN);
    }

    Enrolment enrolment(HttpServletRequest request) {
        return once(request, Enrolment.class, () -> courses.enrolment(caller(), variable(request, "course")));
    }

    private Assignment assignment(HttpServletRequest request) {
        return once(
                request,
                Assignment.class,
                () -> courses.assignment(enrolment(request), variable(request, "assignment")));
    }

    private Terms terms(HttpServletRequest request) {
        return once(request, Terms.class, () -> schedules.terms(enrolment(request), assignment(request)));
    }

    private static <T> T once(HttpServletRequest request, Class<T> type, Supplier<T> find) {
        if (request.getAttribute(type.getName()) == null) {
            request.setAttribute(type.getName(), find.get());
        }
        return type.cast(request.getAttribute(type.getName()));
    }

    private static String variable(HttpServletRequest request, String name) {
        if (request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                && variables.get(name) instanceof String value) {
            return value;
        }
        throw new IllegalStateException("The route has no variable " + name);
    }
}
