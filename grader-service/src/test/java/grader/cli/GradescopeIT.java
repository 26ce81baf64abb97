package grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Unpacks an autograder as Gradescope does, and runs its script. */
class GradescopeIT {
    @TempDir
    Path root;

    @Test
    void anExamWithVariantsIsGradedByThePackedJar() throws Exception {
        Run.grader("new", "sign-analysis", root.resolve("course/signs"));
        Path exam = Files.writeString(
                root.resolve("course/quiz.yaml"),
                "title: Quiz\nexercises: [{exercise: signs, points: 2}, {exercise: lazy-trace-generated, question: 2b}]");
        Path zip = root.resolve("autograder.zip");
        assertThat(Run.grader("gradescope", exam, "--out", zip, "--variants", "--visibility", "after_published")
                        .out())
                .contains("points to 8");
        unpack(zip);
        Files.createDirectories(root.resolve("submission"));
        Files.writeString(
                root.resolve("submission/q2b.txt"),
                Run.grader("show", "lazy-trace-generated", "--answer", "--student", "ann@example.org")
                        .out());
        Files.writeString(root.resolve("submission_metadata.json"), "{\"users\": [{\"email\": \"Ann@example.org\"}]}");

        ProcessBuilder script =
                new ProcessBuilder(root.resolve("source/run_autograder").toString()).redirectErrorStream(true);
        script.environment().put("AUTOGRADER_ROOT", root.toString());
        Process process = script.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.waitFor()).as(output).isZero();
        JsonNode results = JsonMapper.shared().readTree(root.resolve("results/results.json"));
        assertThat(results.path("score").asInt()).isEqualTo(6);
        assertThat(results.path("output_format").asString()).isEqualTo("text");
        assertThat(results.path("tests")
                        .valueStream()
                        .mapToDouble(test -> test.path("max_score").asDouble())
                        .sum())
                .isCloseTo(8, Offset.offset(1e-9));
        assertThat(results.findValuesAsString("visibility")).containsOnly("after_published");
        assertThat(root.resolve("source/setup.sh")).isExecutable();
    }

    private void unpack(Path zip) throws IOException {
        try (ZipFile archive = ZipFile.builder().setPath(zip).get()) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                Path file = root.resolve("source").resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(archive.getInputStream(entry), file);
                assertThat(file.toFile().setExecutable((entry.getUnixMode() & 1) != 0))
                        .isTrue();
            }
        }
    }
}
