package grader.exercise;

import grader.text.Digest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The text files of one version of an exercise.
 *
 * @param files their contents by relative path, with {@code /} between folders
 */
public record ExerciseFiles(String id, SortedMap<String, String> files) {
    public static final String MANIFEST = "exercise.yaml";

    public ExerciseFiles {
        SortedMap<String, String> copy = new TreeMap<>();
        // The same folder checked out on Windows is the same version.
        files.forEach((name, text) -> copy.put(name, text.replace("\r\n", "\n").replace('\r', '\n')));
        files = Collections.unmodifiableSortedMap(copy);
    }

    /** Changes whenever a file does. */
    public String digest() {
        List<String> fields = new ArrayList<>();
        files.forEach((name, text) -> fields.addAll(List.of(name, text)));
        return HexFormat.of().formatHex(Digest.of(fields));
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(files.get(name));
    }

    /** The keys of one of its YAML files. */
    public Keys keys(String name) {
        String text = text(name).orElseThrow(() -> new BrokenExercise(place(name), "the file is missing"));
        return Keys.parse(place(name), text);
    }

    /** How messages name one of its files. */
    public String place(String name) {
        return id + "/" + name;
    }
}
