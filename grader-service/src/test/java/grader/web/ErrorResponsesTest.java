package grader.web;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import grader.server.TestService;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Proxy;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class ErrorResponsesTest {
    @Test
    void aServerErrorIsLoggedAndAClientErrorIsNot() {
        ErrorResponses responses = TestService.bean(ErrorResponses.class);
        Logger logger = (Logger) LoggerFactory.getLogger(ErrorResponses.class);
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        logger.addAppender(log);

        responses.respond(failedWith(404), Locale.ENGLISH);
        responses.respond(failedWith(500), Locale.ENGLISH);

        logger.detachAppender(log);
        assertThat(log.list).extracting(ILoggingEvent::getFormattedMessage).containsExactly("Status 500 for /api/v1/x");
    }

    private static HttpServletRequest failedWith(int status) {
        Map<String, Object> attributes =
                Map.of(RequestDispatcher.ERROR_STATUS_CODE, status, RequestDispatcher.ERROR_REQUEST_URI, "/api/v1/x");
        return (HttpServletRequest) Proxy.newProxyInstance(
                ErrorResponsesTest.class.getClassLoader(),
                new Class<?>[] {HttpServletRequest.class},
                (proxy, method, arguments) ->
                        method.getName().equals("getAttribute") ? attributes.get((String) arguments[0]) : null);
    }
}
