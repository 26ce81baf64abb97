package grader.exercise;

import grader.text.NotText;
import grader.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one exercise from disk. */
public final class ExerciseFolder {
    private static final int MOST_FILES = 1000;
    private static final long LARGEST_FILE = 1 << 20;
    private static final long LARGEST_FOLDER = 16 << 20;
    private static final int DEEPEST = 4;

    private ExerciseFolder() {}

    public static boolean isExercise(Path folder) {
        return Files.isRegularFile(folder.resolve(ExerciseFiles.MANIFEST));
    }

    /** Reads the text files of a folder. Pictures, hidden files and editors' backups are no part of an exercise. */
    public static ExerciseFiles read(Path folder) {
        if (!isExercise(folder)) {
            throw new BrokenExercise(folder.resolve(ExerciseFiles.MANIFEST).toString(), "the file is missing");
        }
        Path absolute = folder.toAbsolutePath().normalize();
        return new ExerciseFiles(id(nameOf(absolute.getParent()), nameOf(absolute)), textFiles(folder));
    }

    /** The text files at or below a folder, by relative path. */
    public static SortedMap<String, String> textFiles(Path folder) {
        SortedMap<String, String> files = new TreeMap<>();
        try {
            collect(folder, "", 1, files);
        } catch (IOException unreadable) {
            throw new BrokenExercise(folder.toString(), "cannot be read: " + unreadable.getMessage());
        }
        return files;
    }

    /** The id of the folder TOPIC/NAME, with nothing in it that a URL would have to escape in ASCII. */
    public static String id(String topic, String name) {
        String joined = topic.isEmpty() ? name : topic + "-" + name;
        return joined.replaceAll("[^\\p{L}\\p{N}._-]+", "-");
    }

    static boolean isLitter(String name) {
        return name.startsWith(".") || name.endsWith("~") || name.equals("__MACOSX");
    }

    /** In order, and without hidden files and backups. */
    public static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !isLitter(nameOf(child))).sorted().toList();
        }
    }

    private static void collect(Path folder, String prefix, int depth, Map<String, String> files) throws IOException {
        for (Path child : children(folder)) {
            String name = prefix + nameOf(child);
            if (Files.isDirectory(child) && depth < DEEPEST) {
                collect(child, name + "/", depth + 1, files);
            } else if (Files.isRegularFile(child) && Files.size(child) <= LARGEST_FILE) {
                textOf(child).ifPresent(text -> files.put(name, text));
                checkSize(folder, files);
            }
        }
    }

    private static Optional<String> textOf(Path file) throws IOException {
        try {
            return Optional.of(TextFiles.decode(Files.readAllBytes(file)));
        } catch (NotText notText) {
            // A statement or a manifest that is left out would go unnoticed, or be reported as missing.
            if (nameOf(file).endsWith(".md") || nameOf(file).endsWith(".yaml")) {
                throw new BrokenExercise(file.toString(), notText.reason().en());
            }
            return Optional.empty();
        }
    }

    private static void checkSize(Path folder, Map<String, String> files) {
        long characters = files.values().stream().mapToLong(String::length).sum();
        if (files.size() > MOST_FILES || characters > LARGEST_FOLDER) {
            throw new BrokenExercise(folder.toString(), "an exercise holds at most 1000 text files and 16 MB");
        }
    }

    private static String nameOf(@Nullable Path path) {
        if (path == null || path.getFileName() == null) {
            return "";
        }
        // macOS stores accents apart from their letters.
        return Normalizer.normalize(path.getFileName().toString(), Normalizer.Form.NFC);
    }
}
