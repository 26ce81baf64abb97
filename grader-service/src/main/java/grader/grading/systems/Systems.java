package grader.grading.systems;

import grader.exercise.BrokenExercise;
import grader.exercise.ShippedFiles;
import grader.grading.kind.Setting;
import grader.lang.rules.RuleSystem;
import grader.lang.source.Fault;
import grader.lang.source.Pasted;
import grader.text.Spelling;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds rule systems: the shipped ones by name, and an author's own by file. */
public final class Systems {
    public static final String KEY = "system";

    private static final String FOLDER = "systems/";
    private static final String EXTENSION = ".rules";
    private static final Pattern INCLUDE = Pattern.compile("(?m)^\\uFEFF?\\h*include\\h+([^\\s#]+)\\h*(?:#.*)?$");

    /** Each file's lines are numbered from a multiple of this, so that a fault can be traced to its file. */
    private static final int LINES_PER_FILE = 2000;

    private static final int MOST_FILES = 10;
    private static final Map<String, RuleSystem> SHIPPED = new ConcurrentHashMap<>();

    /** A file, and how messages name it. */
    private record Source(String place, String text) {}

    private Systems() {}

    /** The one that the exercise's key names. */
    public static RuleSystem of(Setting setting) {
        String name = setting.keys().text(KEY);
        if (ownFile(setting, name).isEmpty() && shippedNames().contains(name)) {
            return shipped(name);
        }
        return read(
                name,
                file -> ownFile(setting, file)
                        .or(() -> shippedFile(file))
                        .orElseThrow(() -> setting.keys()
                                .broken(
                                        KEY,
                                        "leads to `" + file
                                                + "`, which is no file of this folder and no shipped system; "
                                                + Spelling.hint(file, shippedNames()))));
    }

    public static RuleSystem shipped(String name) {
        return SHIPPED.computeIfAbsent(
                name, first -> read(name, file -> shippedFile(file).orElseThrow()));
    }

    public static List<String> shippedNames() {
        return ShippedFiles.read().keySet().stream()
                .filter(path -> path.startsWith(FOLDER) && path.endsWith(EXTENSION))
                .map(path -> path.substring(FOLDER.length(), path.length() - EXTENSION.length()))
                .toList();
    }

    private static Optional<Source> ownFile(Setting setting, String name) {
        return Stream.of(name, name + EXTENSION)
                .flatMap(file ->
                        setting
                                .files()
                                .text(file)
                                .map(text -> new Source(setting.files().place(file), text))
                                .stream())
                .findFirst();
    }

    private static Optional<Source> shippedFile(String name) {
        String path = FOLDER + name + (name.endsWith(EXTENSION) ? "" : EXTENSION);
        return Optional.ofNullable(ShippedFiles.read().get(path)).map(text -> new Source(path, text));
    }

    private static RuleSystem read(String name, Function<String, Source> sources) {
        Map<String, String> files = new LinkedHashMap<>();
        gather(sources.apply(name), sources, new HashSet<>(), files);
        StringBuilder whole = new StringBuilder();
        files.forEach((file, text) -> {
            List<String> lines = Pasted.lines(INCLUDE.matcher(text).replaceAll(""));
            if (lines.size() >= LINES_PER_FILE) {
                throw new BrokenExercise(file, "a file of rules has fewer than " + LINES_PER_FILE + " lines");
            }
            whole.append(String.join("\n", lines)).append("\n".repeat(LINES_PER_FILE - Math.max(0, lines.size() - 1)));
        });
        try {
            return RuleSystem.read(whole.toString());
        } catch (Fault fault) {
            int line = fault.position().line() - 1;
            String file = List.copyOf(files.keySet()).get(line / LINES_PER_FILE);
            String place = file + ":" + (line % LINES_PER_FILE + 1) + ":"
                    + fault.position().column();
            throw new BrokenExercise(
                    place, fault.kind().label().en() + ": " + fault.reason().en());
        }
    }

    /** Each file once, after those that it includes. */
    private static void gather(
            Source source, Function<String, Source> sources, Set<String> seen, Map<String, String> files) {
        if (!seen.add(source.place())) {
            return;
        }
        if (seen.size() > MOST_FILES) {
            throw new BrokenExercise(source.place(), "a system has at most " + MOST_FILES + " files");
        }
        INCLUDE.matcher(source.text())
                .results()
                .forEach(include -> gather(sources.apply(include.group(1)), sources, seen, files));
        files.put(source.place(), source.text());
    }
}
