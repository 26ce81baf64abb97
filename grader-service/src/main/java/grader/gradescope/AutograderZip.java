package grader.gradescope;

import static java.nio.charset.StandardCharsets.UTF_8;

import grader.exam.Exam;
import grader.exam.ExamFiles;
import grader.exercise.ExerciseFiles;
import grader.lang.source.Tongue;
import grader.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.yaml.snakeyaml.Yaml;

/**
 * An autograder for Gradescope: Grader itself, the exercises, and the two scripts that Gradescope runs.
 *
 * @param secret the course's, when each student has their own variant
 */
public record AutograderZip(Path jar, GradescopeFiles.Visibility visibility, Tongue tongue, Optional<String> secret) {
    private static final int EXECUTABLE = 0b1000_000_111_101_101;
    private static final int READABLE = 0b1000_000_110_100_100;
    private static final String SETUP = """
            #!/usr/bin/env bash
            set -euo pipefail
            apt-get update
            apt-get install -y openjdk-17-jre-headless || apt-get install -y default-jre-headless
            """;
    private static final String RUN = """
            #!/usr/bin/env bash
            set -u
            export LC_ALL=C.UTF-8
            cd "${AUTOGRADER_ROOT:-/autograder}" || exit 2
            variant=()
            if [[ -f source/secret ]]; then
              GRADER_COURSE_SECRET=$(<source/secret)
              export GRADER_COURSE_SECRET
              variant=(--gradescope-metadata submission_metadata.json)
            fi
            mkdir -p results
            java -Xmx400m -jar source/grader.jar check "source/$(<source/subject)" submission "${variant[@]}" \\
              --gradescope results/results.json --visibility %s --lang %s
            # 1 means less than full marks. After a failure there is no results.json, so nobody gets a zero for it.
            (($? < 2))
            """;

    public void write(ExerciseFiles exercise, Path zip) throws IOException {
        write(folderOf(exercise), Map.of(), List.of(exercise), zip);
    }

    /** The exam's file is written anew, since its exercises move. */
    public void write(ExamFiles files, Path zip) throws IOException {
        List<ExerciseFiles> exercises = new ArrayList<>();
        Exam exam = Exam.load(new ExamFiles(files.id(), files.manifest(), files.samples(), name -> {
            Optional<ExerciseFiles> found = files.exercises().apply(name);
            found.ifPresent(exercises::add);
            return found;
        }));
        List<Map<String, Object>> entries = new ArrayList<>();
        for (Exam.Entry entry : exam.entries()) {
            Map<String, Object> keys = new TreeMap<>(Map.of(
                    "exercise", folderOf(exercises.get(entries.size())),
                    "question", entry.label(),
                    "points", entry.points()));
            if (!entry.uses().isEmpty()) {
                keys.put("uses", new ArrayList<>(entry.uses()));
            }
            entries.add(keys);
        }
        Map<String, String> title =
                new TreeMap<>(Map.of("en", exam.title().en(), "fr", exam.title().fr()));
        String manifest = new Yaml().dump(new TreeMap<>(Map.of("title", title, "exercises", entries)));
        write(exam.id() + ".yaml", Map.of(exam.id() + ".yaml", manifest), exercises, zip);
    }

    private void write(String subject, Map<String, String> own, List<ExerciseFiles> exercises, Path zip)
            throws IOException {
        Map<String, String> texts = new TreeMap<>(own);
        texts.put("subject", subject);
        secret.ifPresent(given -> texts.put("secret", given));
        for (ExerciseFiles exercise : exercises) {
            exercise.files().forEach((name, text) -> texts.put(folderOf(exercise) + "/" + name, text));
        }
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip)) {
            out.setLevel(Deflater.BEST_SPEED);
            add(out, "setup.sh", SETUP.getBytes(UTF_8), EXECUTABLE);
            add(
                    out,
                    "run_autograder",
                    RUN.formatted(visibility.spelling(), Spelling.of(tongue)).getBytes(UTF_8),
                    EXECUTABLE);
            add(out, "grader.jar", Files.readAllBytes(jar), READABLE);
            for (Map.Entry<String, String> text : texts.entrySet()) {
                add(out, text.getKey(), text.getValue().getBytes(UTF_8), READABLE);
            }
        }
    }

    /** A folder that gives it the same id, on which its variants depend. */
    private static String folderOf(ExerciseFiles exercise) {
        return "exercises/" + exercise.id().replaceFirst("(?<=[^.])-(?=[^.])", "/");
    }

    private static void add(ZipArchiveOutputStream out, String name, byte[] content, int mode) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setUnixMode(mode);
        out.putArchiveEntry(entry);
        out.write(content);
        out.closeArchiveEntry();
    }
}
