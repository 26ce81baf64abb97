package grader.mips.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * What the program {@code spim} made of a text. It exits with 0 after errors, so look at {@code errors}.
 *
 * @param output without the banner; it includes the notes of the exception handler
 */
public record Spim(String output, String errors) {
    private static final int BANNER_LINES = 5;
    private static final int PATIENCE_SECONDS = 60;

    /** Skips the test when SPIM is missing, except where {@code CI} is set. SPIM 8.0 hangs on text that is not ASCII. */
    public static Spim run(String source, String input) {
        requireInstalled();
        try {
            Path folder = Files.createTempDirectory("spim");
            try {
                return runIn(folder, source, input);
            } finally {
                for (String name : List.of("program.s", "in", "out", "err", "")) {
                    Files.deleteIfExists(folder.resolve(name));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    private static Spim runIn(Path folder, String source, String input) throws IOException, InterruptedException {
        Path program = Files.writeString(folder.resolve("program.s"), source + "\n");
        Process process = new ProcessBuilder("spim", "-file", program.toString())
                .redirectInput(Files.writeString(folder.resolve("in"), input).toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            throw new AssertionError("SPIM did not finish");
        }
        String printed = Files.readString(folder.resolve("out"), StandardCharsets.ISO_8859_1);
        String errors = Files.readString(folder.resolve("err"), StandardCharsets.ISO_8859_1);
        return new Spim(printed.split("\n", BANNER_LINES + 1)[BANNER_LINES], errors);
    }

    private static void requireInstalled() {
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "spim")));
        String advice = "SPIM is missing; install it with: apt-get install spim";
        if (!installed && System.getenv("CI") != null) {
            throw new AssertionError(advice);
        }
        assumeTrue(installed, advice);
    }
}
