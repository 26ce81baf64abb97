package grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher and the packaged jar, each run as a process from a folder that has nothing to do with them. */
class LauncherIT {
    private static final Path JAR = Path.of(System.getProperty("grader.jar"));
    private static final Path LAUNCHER = JAR.resolve("../../../grader").normalize();
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    /** The exit status, a space, and the standard output. */
    private String run(String input, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return process.waitFor() + " " + out;
    }

    @Test
    void theLauncherWorksThroughALinkAndReadsStandardInput() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("grader"), LAUNCHER);
        assertThat(run("3 1", link.toString(), "check", "lazy-affiche", "-", "--json"))
                .startsWith("0 {\"exercise\":\"lazy-affiche\",\"status\":\"graded\",\"score\":2,");
    }

    @Test
    void theJarAloneGradesWithoutLoadingSpring() throws Exception {
        Files.copy(JAR, folder.resolve("copy.jar"));
        assertThat(run(
                        "-1",
                        JAVA,
                        "-Xlog:class+load:file=classes.log",
                        "-jar",
                        "copy.jar",
                        "check",
                        "lazy-trace",
                        "-",
                        "--lang",
                        "fr"))
                .startsWith("1 ")
                .contains("Étape sautée");
        assertThat(Files.readString(folder.resolve("classes.log")))
                .contains("grader.cli.CheckCommand")
                .doesNotContain("org.springframework.context", "org.springframework.core");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let rec f x = f (x + 1) in f 0",
                "let rec f x = 1 + f x in f 0",
                "let rec f x l = ifz x 0 (f (x + x) (x :: l)) in f 1 []",
                "let rec f g = f (fun x -> g (g x)) in f (fun x -> x)"
            })
    void aProgramThatHoardsMemoryMeetsTheLimitInASmallHeap(String program) throws Exception {
        Files.writeString(folder.resolve("p.lazy"), program);
        Process process = new ProcessBuilder(JAVA, "-Xmx256m", "-jar", JAR.toString(), "run", "p.lazy")
                .directory(folder.toFile())
                .start();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).contains("limit exceeded");
        assertThat(process.waitFor()).isEqualTo(1);
    }
}
