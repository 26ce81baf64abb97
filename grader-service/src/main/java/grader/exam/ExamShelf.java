package grader.exam;

import grader.exercise.BrokenExercise;
import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseFolder;
import grader.exercise.ExerciseShelf;
import grader.exercise.ShippedFiles;
import grader.text.NotText;
import grader.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds exams: in the jar, and on disk. */
public final class ExamShelf {
    private static final String FOLDER = "exams";
    private static final Pattern SHIPPED = Pattern.compile(FOLDER + "/([^/]+)\\.yaml");
    private static final int LARGEST = 1 << 20;

    private ExamShelf() {}

    public static List<ExamFiles> shipped() {
        SortedMap<String, String> files = ShippedFiles.read();
        ExerciseShelf exercises = ExerciseShelf.of(files);
        List<ExamFiles> exams = new ArrayList<>();
        files.forEach((path, manifest) -> {
            Matcher exam = SHIPPED.matcher(path);
            if (exam.matches()) {
                String prefix = FOLDER + "/" + exam.group(1) + "/";
                SortedMap<String, String> samples = new TreeMap<>();
                files.subMap(prefix, prefix + Character.MAX_VALUE)
                        .forEach((name, text) -> samples.put(name.substring(prefix.length()), text));
                exams.add(new ExamFiles(exam.group(1), manifest, samples, exercises::find));
            }
        });
        return exams;
    }

    /** The shipped exam of that name, which may start with {@code exams-} as an exercise's id starts with its topic. */
    public static Optional<ExamFiles> shipped(String id) {
        String name = id.startsWith(FOLDER + "-") ? id.substring(FOLDER.length() + 1) : id;
        return ShippedFiles.read().containsKey(FOLDER + "/" + name + ".yaml")
                ? shipped().stream().filter(exam -> exam.id().equals(name)).findFirst()
                : Optional.empty();
    }

    /** Any YAML file but an exercise's own. */
    public static boolean isExam(Path file) {
        return Files.isRegularFile(file)
                && file.toString().matches("(?s).*\\.ya?ml")
                && !file.endsWith(ExerciseFiles.MANIFEST);
    }

    public static ExamFiles read(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        String id = String.valueOf(absolute.getFileName()).replaceFirst("\\.ya?ml$", "");
        Path samples = absolute.resolveSibling(id);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST + 1);
            if (bytes.length > LARGEST) {
                throw new BrokenExercise(file.toString(), "an exam's file has at most 1 MB");
            }
            boolean hasSamples = Files.isRegularFile(samples.resolve(ExamVerification.SCORES));
            return new ExamFiles(
                    id,
                    TextFiles.decode(bytes),
                    hasSamples ? ExerciseFolder.textFiles(samples) : new TreeMap<>(),
                    name -> find(absolute, name));
        } catch (IOException | NotText unreadable) {
            throw new BrokenExercise(file.toString(), "cannot be read: " + unreadable.getMessage());
        }
    }

    /** The exam files in a folder named {@code exams}: this one, or one directly below it. */
    public static List<Path> scan(Path root) {
        Path folder = root.toAbsolutePath().normalize().endsWith(FOLDER) ? root : root.resolve(FOLDER);
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try {
            return ExerciseFolder.children(folder).stream()
                    .filter(ExamShelf::isExam)
                    .toList();
        } catch (IOException unreadable) {
            throw new BrokenExercise(folder.toString(), "cannot be read: " + unreadable.getMessage());
        }
    }

    /** A folder relative to the exam; else the id of a folder beside it or beside its own folder; else a shipped id. */
    private static Optional<ExerciseFiles> find(Path exam, String name) {
        if (name.indexOf('\0') >= 0) {
            return Optional.empty();
        }
        List<Path> folders = new ArrayList<>(List.of(exam.resolveSibling(name)));
        for (int dash = name.indexOf('-'); dash > 0; dash = name.indexOf('-', dash + 1)) {
            String topicAndName = name.substring(0, dash) + "/" + name.substring(dash + 1);
            folders.addAll(List.of(exam.resolveSibling(topicAndName), exam.resolveSibling("../" + topicAndName)));
        }
        return folders.stream()
                .filter(ExerciseFolder::isExercise)
                .findFirst()
                .map(ExerciseFolder::read)
                .or(() -> ExerciseShelf.shipped().find(name));
    }
}
