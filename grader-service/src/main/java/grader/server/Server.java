package grader.server;

import grader.invitation.OperatorLinks;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.NestedExceptionUtils;

/** The running service. */
public final class Server implements AutoCloseable {
    private static final int MAX_PORT = 65_535;

    private final ServerSettings settings;
    private final DataFolder data;
    private final ConfigurableApplicationContext context;
    private final CountDownLatch stopping = new CountDownLatch(1);

    private Server(ServerSettings settings, DataFolder data, ConfigurableApplicationContext context) {
        this.settings = settings;
        this.data = data;
        this.context = context;
        context.addApplicationListener(event -> {
            if (event instanceof ContextClosedEvent) {
                stopping.countDown();
            }
        });
    }

    /**
     * Returns once the service answers requests.
     *
     * @throws CannotStart if the settings cannot be honoured
     */
    public static Server start(ServerSettings settings) {
        return start(settings, Clock.systemUTC());
    }

    static Server start(ServerSettings settings, Clock clock) {
        Path exercises = settings.exercises();
        if (exercises != null && !Files.isDirectory(exercises)) {
            throw new CannotStart("There is no folder of exercises at " + exercises + ".");
        }
        requireFreePort(settings);
        DataFolder data = DataFolder.claim(settings.data());
        try {
            return new Server(settings, data, run(settings, data, clock));
        } catch (RuntimeException e) {
            data.close();
            String cause = NestedExceptionUtils.getMostSpecificCause(e).toString();
            throw new CannotStart(
                    "The service could not start: " + cause.lines().findFirst().orElse(""), e);
        }
    }

    /** Spring would find out too, but only at the end of its start. */
    private static void requireFreePort(ServerSettings settings) {
        if (settings.port() < 0 || settings.port() > MAX_PORT) {
            throw new CannotStart("--port goes from 0 to " + MAX_PORT + ".");
        }
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(settings.host(), settings.port()));
        } catch (IOException e) {
            throw new CannotStart(
                    "Cannot listen on port %d of %s: %s. Give another --port or --host."
                            .formatted(settings.port(), settings.host(), e.getMessage()),
                    e);
        }
    }

    private static ConfigurableApplicationContext run(ServerSettings settings, DataFolder data, Clock clock) {
        SpringApplication application = new SpringApplication(GraderApplication.class);
        application.setDefaultProperties(Map.of("spring.datasource.url", data.databaseUrl()));
        application.addInitializers(context -> {
            context.getBeanFactory().registerSingleton("serverSettings", settings);
            context.getBeanFactory().registerSingleton("clock", clock);
        });
        return application.run("--server.address=" + settings.host(), "--server.port=" + settings.port());
    }

    public String url() {
        String host = settings.host();
        boolean bareIpv6 = host.contains(":") && !host.startsWith("[");
        String port = context.getEnvironment().getRequiredProperty("local.server.port");
        return "http://" + (bareIpv6 ? "[" + host + "]" : host) + ":" + port;
    }

    public StartupReport report() {
        return context.getBean(Startup.class).report();
    }

    /** The address at which to choose the first administrator's password, while no administrator can sign in. */
    public Optional<String> setUpLink() {
        return context.getBean(OperatorLinks.class).forFirstAdministrator().map(link -> url() + link.path());
    }

    /** The address at which to choose a password for this account, which then is an administrator. */
    public String administratorLink(String username) {
        return url()
                + context.getBean(OperatorLinks.class)
                        .forAdministrator(username)
                        .path();
    }

    /** Blocks until the service is told to stop. */
    public void awaitStop() throws InterruptedException {
        stopping.await();
    }

    ConfigurableApplicationContext context() {
        return context;
    }

    @Override
    public void close() {
        context.close();
        data.close();
    }
}
