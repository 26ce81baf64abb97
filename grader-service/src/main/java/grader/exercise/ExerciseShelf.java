package grader.exercise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The exercises found in one place, and those there that could not be read. */
public record ExerciseShelf(List<ExerciseFiles> exercises, List<BrokenExercise> broken) {
    private static final int DEEPEST = 6;

    public ExerciseShelf {
        exercises = exercises.stream()
                .sorted(Comparator.comparing(ExerciseFiles::id))
                .toList();
        broken = List.copyOf(broken);
    }

    /** The exercises that are packed in the jar. */
    public static ExerciseShelf shipped() {
        return of(ShippedFiles.read());
    }

    /** The exercises among files whose paths are TOPIC/NAME/FILE. */
    public static ExerciseShelf of(Map<String, String> tree) {
        Map<String, SortedMap<String, String>> folders = new TreeMap<>();
        tree.forEach((path, text) -> {
            String[] topicNameFile = path.split("/", 3);
            if (topicNameFile.length == 3) {
                folders.computeIfAbsent(topicNameFile[0] + "-" + topicNameFile[1], id -> new TreeMap<>())
                        .put(topicNameFile[2], text);
            }
        });
        folders.values().removeIf(files -> !files.containsKey(ExerciseFiles.MANIFEST));
        List<ExerciseFiles> exercises = new ArrayList<>();
        folders.forEach((id, files) -> exercises.add(new ExerciseFiles(id, files)));
        return new ExerciseShelf(exercises, List.of());
    }

    /** The JSON Schema of exercise.yaml. */
    public static String schema() {
        return Objects.requireNonNull(ShippedFiles.read().get("exercise.schema.json"));
    }

    /** Every exercise at or below a folder. One that cannot be read does not stop the others. */
    public static ExerciseShelf scan(Path root) {
        Map<String, ExerciseFiles> found = new TreeMap<>();
        List<BrokenExercise> broken = new ArrayList<>();
        scan(root, 0, found, broken);
        return new ExerciseShelf(List.copyOf(found.values()), broken);
    }

    public Optional<ExerciseFiles> find(String id) {
        return exercises.stream().filter(files -> files.id().equals(id)).findFirst();
    }

    private static void scan(Path folder, int depth, Map<String, ExerciseFiles> found, List<BrokenExercise> broken) {
        try {
            if (ExerciseFolder.isExercise(folder)) {
                add(folder, found);
            } else if (Files.exists(folder.resolve("exercise.yml"))) {
                throw new BrokenExercise(folder.resolve("exercise.yml").toString(), "rename it to exercise.yaml");
            } else if (depth < DEEPEST) {
                ExerciseFolder.children(folder).stream()
                        .filter(Files::isDirectory)
                        .forEach(child -> scan(child, depth + 1, found, broken));
            }
        } catch (BrokenExercise mistake) {
            broken.add(mistake);
        } catch (IOException unreadable) {
            broken.add(new BrokenExercise(folder.toString(), "cannot be read: " + unreadable.getMessage()));
        }
    }

    private static void add(Path folder, Map<String, ExerciseFiles> found) {
        ExerciseFiles files = ExerciseFolder.read(folder);
        if (found.putIfAbsent(files.id(), files) != null) {
            throw new BrokenExercise(folder.toString(), "another folder has the id `" + files.id() + "` too");
        }
    }
}
