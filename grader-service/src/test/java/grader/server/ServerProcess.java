package grader.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import grader.demo.DemoAccount;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** The packaged jar, serving the demo in a process of its own. */
final class ServerProcess implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("at (http://\\S+)\\R");

    private final Path data;
    private final Path log;
    private final Process process;

    private ServerProcess(Path data, List<String> options) throws IOException {
        this.data = data;
        this.log = Files.createTempFile(Path.of("target"), "server", ".log");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // A French machine must still answer in English by default. The other flags shorten the start.
        command.addAll(List.of("-Duser.language=fr", "-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of("-jar", System.getProperty("grader.jar"), "serve", "--demo", "--data", data.toString()));
        command.addAll(options);
        this.process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    static ServerProcess launch(Path data, String... options) throws IOException {
        return new ServerProcess(data, List.of(options));
    }

    /** Waits until the server is ready. */
    String url() {
        await().atMost(Duration.ofMinutes(3))
                .until(() -> !process.isAlive() || READY.matcher(output()).find());
        Matcher ready = READY.matcher(output());
        assertThat(ready.find()).as(output()).isTrue();
        return ready.group(1);
    }

    String output() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    DemoAccount account(String username) {
        DemoAccount[] accounts = JsonMapper.shared().readValue(data.resolve("demo-accounts.json"), DemoAccount[].class);
        return Stream.of(accounts)
                .filter(account -> account.username().equals(username))
                .findFirst()
                .orElseThrow();
    }

    RestClient restAs(String username) {
        return new RestClient(url(), account(username).token());
    }

    int exitStatus() {
        return process.onExit().orTimeout(2, TimeUnit.MINUTES).join().exitValue();
    }

    /** SIGTERM. */
    void stop() {
        process.destroy();
        exitStatus();
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly();
        exitStatus();
    }

    @Override
    public void close() {
        kill();
    }
}
