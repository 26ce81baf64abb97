package grader.lang.ocaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** The program {@code ocaml}, as an oracle. A test that needs it is skipped without it, except where CI is set. */
final class RealOcaml {
    private static final int PATIENCE_SECONDS = 60;

    private RealOcaml() {}

    /** What a program that must end well prints, with one character for each byte. */
    static String output(String source, Path folder) throws IOException, InterruptedException {
        requireInstalled();
        Path program = Files.writeString(folder.resolve("program.ml"), source);
        Process process = new ProcessBuilder("ocaml", "-w", "-a", program.toString())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            throw new AssertionError("ocaml did not finish");
        }
        String errors = Files.readString(folder.resolve("err"), StandardCharsets.ISO_8859_1);
        assertThat(process.exitValue()).as(errors).isZero();
        return Files.readString(folder.resolve("out"), StandardCharsets.ISO_8859_1);
    }

    private static void requireInstalled() {
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "ocaml")));
        String advice = "OCaml is missing; install it with: apt-get install ocaml-nox";
        if (!installed && System.getenv("CI") != null) {
            throw new AssertionError(advice);
        }
        assumeTrue(installed, advice);
    }
}
