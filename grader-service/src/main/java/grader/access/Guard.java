package grader.access;

import grader.account.Account;
import grader.account.Accounts;
import grader.lang.source.Text;
import grader.schedule.Schedules;
import grader.web.Audience;
import grader.web.OpenTo;
import grader.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Lets through only those whom a route is {@link OpenTo}. */
@Component
class Guard implements HandlerInterceptor {
    private static final Text ONLY_ADMINISTRATORS =
            new Text("Only an administrator may do this.", "Seul un administrateur peut faire ceci.");

    private final PathSubjects subjects;
    private final Accounts accounts;
    private final Schedules schedules;

    Guard(PathSubjects subjects, Accounts accounts, Schedules schedules) {
        this.schedules = schedules;
        this.subjects = subjects;
        this.accounts = accounts;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route
                && route.getBeanType().getPackageName().startsWith("grader.")) {
            Audience audience = audienceOf(route);
            admit(audience, request);
            if (audience == Audience.STAFF || audience == Audience.INSTRUCTORS) {
                // Staff here may be a student elsewhere, in an exam that uses the same exercise.
                schedules.requireNoExam(PathSubjects.caller().accountId());
            }
        }
        return true;
    }

    private void admit(Audience audience, HttpServletRequest request) {
        switch (audience) {
            case ANYONE -> {}
            case SIGNED_IN -> PathSubjects.caller();
            case MEMBERS -> subjects.enrolment(request);
            case STAFF -> subjects.enrolment(request).requireStaff();
            case INSTRUCTORS -> subjects.enrolment(request).requireInstructor();
            case ADMINISTRATORS -> {
                if (accounts.of(PathSubjects.caller())
                        .filter(Account::isAdministrator)
                        .isEmpty()) {
                    throw new Refusal(HttpStatus.FORBIDDEN, ONLY_ADMINISTRATORS);
                }
            }
        }
    }

    private static Audience audienceOf(HandlerMethod route) {
        return Optional.ofNullable(route.getMethodAnnotation(OpenTo.class))
                .or(() -> Optional.ofNullable(
                        AnnotatedElementUtils.findMergedAnnotation(route.getBeanType(), OpenTo.class)))
                .orElseThrow(() -> new IllegalStateException(route + " has no @OpenTo"))
                .value();
    }
}
