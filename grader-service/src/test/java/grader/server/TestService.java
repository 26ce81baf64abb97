package grader.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** One real service, on its own database, shared by the tests of a run. Each test makes its own course in it. */
public final class TestService {
    public static final MockProvider PROVIDER = new MockProvider();

    private static final Server SERVER = start();

    private TestService() {}

    public static String url() {
        return SERVER.url();
    }

    public static <T> T bean(Class<T> type) {
        return SERVER.context().getBean(type);
    }

    public static void publish(Object event) {
        SERVER.context().publishEvent(event);
    }

    static Map<RequestMappingInfo, HandlerMethod> handlers() {
        return SERVER.context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods();
    }

    /** The path pattern of every route. */
    public static List<String> routes() {
        return handlers().keySet().stream()
                .flatMap(mapping -> mapping.getPatternValues().stream())
                .distinct()
                .toList();
    }

    private static Server start() {
        try {
            PROVIDER.settings().forEach(System::setProperty);
            Path data = Files.createTempDirectory(Path.of("target"), "test-data");
            return Server.start(new ServerSettings("127.0.0.1", 0, data, null, true, false), new TestClock());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
