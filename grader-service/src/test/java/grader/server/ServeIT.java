package grader.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import grader.exercise.ExerciseFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class ServeIT {
    private static final String PRACTICE = "/api/v1/courses/demo/assignments/practice";
    private static final String POWER2 = PRACTICE + "/exercises/sign-power2";
    private static final int SENDERS = 8;

    @TempDir
    Path folder;

    @Test
    void acknowledgedSubmissionsSurviveAKillAndGetOneResultEach() throws Exception {
        Path data = folder.resolve("data");
        Map<String, String> acknowledged = new ConcurrentHashMap<>();
        String token;
        try (ServerProcess server = ServerProcess.launch(data, "--port", "0")) {
            RestClient student = server.restAs("student1");
            token = student.token();
            assertThat(student.get(POWER2).at("/statement"))
                    .isEqualTo(student.get(POWER2, "Accept-Language", "en").at("/statement"));
            assertThat(student.get("/api/v1/nothing").problem(404)).isEqualTo("There is nothing at this address.");
            assertRefused("Another server is using the data folder", data, "--port", "0");
            killWhileSubmitting(server, student, acknowledged);
        }
        String abandoned = acknowledged.keySet().iterator().next();
        abandonInMidGrading(data, abandoned);

        try (ServerProcess server = ServerProcess.launch(data, "--port", "0")) {
            RestClient student = new RestClient(server.url(), token);
            assertThat(server.account("student1").token()).isEqualTo(token);
            acknowledged.forEach((id, answer) -> {
                Reply stored = student.whenGraded(id);
                assertThat(stored.at("/answer")).isEqualTo(answer);
                assertThat(stored.at("/result/score")).isEqualTo("3");
            });
            // Some were stored, but killed before their acknowledgement.
            RestClient instructor = server.restAs("instructor");
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> instructor.get(PRACTICE + "/scores").json().findValues("pending").stream()
                            .allMatch(pending -> pending.intValue() == 0));
            server.stop();
        }
        JdbcClient database = databaseIn(data);
        assertThat(database.sql("select submission_id from result")
                        .query(UUID.class)
                        .list())
                .containsExactlyInAnyOrderElementsOf(database.sql("select id from submission")
                        .query(UUID.class)
                        .list());
    }

    @Test
    void ownExercisesReplaceShippedOnesAndABrokenOneIsOnlyReported() throws IOException {
        Path exercises = folder.resolve("exercises");
        ExerciseFiles power2 = TestCourse.shipped("sign-power2");
        write(TestCourse.worth(6, power2), exercises.resolve("sign/power2"));
        write(power2, exercises.resolve("own/good"));
        write(TestCourse.edited(power2, "exercise.yaml", yaml -> yaml + "\npionts: 1\n"), exercises.resolve("own/bad"));

        try (ServerProcess server =
                ServerProcess.launch(folder.resolve("data"), "--port", "0", "--exercises", exercises.toString())) {
            RestClient student = server.restAs("student1");
            assertThat(server.output())
                    .contains(
                            "exercise.yaml",
                            "pionts",
                            server.account("student1").password());
            assertThat(student.get(POWER2).at("/points")).isEqualTo("6");
            assertThat(student.get(PRACTICE + "/exercises/own-good").status()).isEqualTo(200);
            assertThat(student.get(PRACTICE + "/exercises/lazy-trace").status()).isEqualTo(200);
            assertThat(student.get(PRACTICE + "/exercises/own-bad").status()).isEqualTo(404);
        }
    }

    @Test
    void aWrongCallGetsOneLineAndStatusTwo() throws IOException {
        Path data = folder.resolve("data");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertRefused("Cannot listen on port", data, "--port", Integer.toString(taken.getLocalPort()));
        }
        assertRefused(
                "no folder of exercises",
                data,
                "--port",
                "0",
                "--exercises",
                folder.resolve("missing").toString());
        assertRefused("Cannot write in the data folder", Files.createFile(folder.resolve("file")), "--port", "0");
    }

    private static void assertRefused(String message, Path data, String... options) throws IOException {
        try (ServerProcess server = ServerProcess.launch(data, options)) {
            assertThat(server.exitStatus()).isEqualTo(2);
            assertThat(server.output()).contains(message).hasLineCount(1);
        }
    }

    private static void killWhileSubmitting(ServerProcess server, RestClient student, Map<String, String> acknowledged)
            throws InterruptedException {
        AtomicInteger sent = new AtomicInteger();
        ExecutorService senders = Executors.newFixedThreadPool(SENDERS);
        for (int i = 0; i < SENDERS; i++) {
            senders.execute(() -> {
                try {
                    while (!Thread.currentThread().isInterrupted()) {
                        String answer = TestCourse.RIGHT + " ".repeat(sent.incrementAndGet());
                        acknowledged.put(
                                student.submit(POWER2 + "/submissions", answer).at("/id"), answer);
                    }
                } catch (UncheckedIOException serverIsGone) {
                    // This sender's work is done.
                }
            });
        }
        await().atMost(Duration.ofMinutes(2)).until(() -> acknowledged.size() >= 60);
        server.kill();
        senders.shutdown();
        assertThat(senders.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    }

    /** A kill lands between the picking of a job and its result only by luck, so that state is also made by hand. */
    private static void abandonInMidGrading(Path data, String id) {
        JdbcClient database = databaseIn(data);
        database.sql("delete from result where submission_id = ?")
                .param(UUID.fromString(id))
                .update();
        database.sql("""
                        merge into scheduled_tasks
                            (task_name, task_instance, execution_time, picked, last_heartbeat, version)
                        values ('grade-submission', ?, current_timestamp, true, current_timestamp, 2)
                        """).param(id).update();
    }

    private static JdbcClient databaseIn(Path data) {
        return JdbcClient.create(new DriverManagerDataSource("jdbc:h2:" + data.resolve("grader") + ";IFEXISTS=TRUE"));
    }

    private static void write(ExerciseFiles exercise, Path folder) throws IOException {
        for (Map.Entry<String, String> file : exercise.files().entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
    }
}
