package grader.lang.ocaml.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What {@code ocamlc -i} made of a text.
 *
 * @param values the top-level {@code val} lines, each on one line
 * @param errorLine the line of the error, or 0 when there is none
 */
record Ocamlc(List<String> values, int errorLine) {
    private static final int PATIENCE_SECONDS = 60;
    private static final Pattern LOCATION = Pattern.compile("^File \"[^\"]*\", lines? (\\d+)");

    /** Skips the test when OCaml is missing, except where {@code CI} is set. */
    static Ocamlc infer(String text, Path folder) throws IOException, InterruptedException {
        requireInstalled();
        Path program = Files.writeString(folder.resolve("program.ml"), text);
        Path out = folder.resolve("out");
        Process process = new ProcessBuilder("ocamlc", "-i", "-w", "-a", program.toString())
                .redirectErrorStream(true)
                .redirectOutput(out.toFile())
                .start();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            throw new AssertionError("ocamlc did not finish");
        }
        String printed = Files.readString(out, StandardCharsets.ISO_8859_1);
        if (process.exitValue() != 0) {
            Matcher location = LOCATION.matcher(printed);
            assertThat(location.find()).as(printed).isTrue();
            return new Ocamlc(List.of(), Integer.parseInt(location.group(1)));
        }
        return new Ocamlc(
                printed.replaceAll("\n +", " ")
                        .lines()
                        .filter(line -> line.startsWith("val "))
                        .toList(),
                0);
    }

    private static void requireInstalled() {
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "ocamlc")));
        String advice = "OCaml is missing; install it with: apt-get install ocaml-nox";
        if (!installed && System.getenv("CI") != null) {
            throw new AssertionError(advice);
        }
        assumeTrue(installed, advice);
    }
}
