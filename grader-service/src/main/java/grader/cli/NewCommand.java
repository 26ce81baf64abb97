package grader.cli;

import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import grader.grading.Kinds;
import grader.grading.kind.Kind;
import grader.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Writes a working exercise to start from.",
        footer = "%nExample: grader new trace my-course/lazy/first-trace")
final class NewCommand extends Subcommand {
    private static final String SCHEMA = "exercise.schema.json";

    @Parameters(index = "0", paramLabel = "KIND", description = "Such as sign-analysis or trace.")
    private String kindName = "";

    @Parameters(index = "1", paramLabel = "DIR", description = "A folder that is new or empty.")
    private String folder = "";

    @Override
    public Integer call() {
        Kind kind = Kinds.byName().get(kindName);
        if (kind == null) {
            throw new WrongCall("there is no kind `" + kindName + "`; "
                    + Spelling.hint(kindName, Kinds.byName().keySet()));
        }
        Map<String, String> files = new TreeMap<>(
                ExerciseShelf.shipped().find(kind.example()).orElseThrow().files());
        // With these two, editors complete and check the keys. A hidden file is no part of the exercise.
        files.put("." + SCHEMA, ExerciseShelf.schema());
        files.computeIfPresent(
                ExerciseFiles.MANIFEST, (name, yaml) -> "# yaml-language-server: $schema=." + SCHEMA + "\n" + yaml);
        try {
            write(files, Inputs.path(folder));
        } catch (IOException failure) {
            throw new WrongCall("cannot write " + folder + ": " + Inputs.reason(failure));
        }
        out().println("Wrote " + folder + ". Edit it, then run: grader verify " + folder);
        return Exit.SUCCESS;
    }

    private void write(Map<String, String> files, Path root) throws IOException {
        if (Files.exists(root) && !isEmptyFolder(root)) {
            throw new WrongCall(folder + " exists and is not an empty folder; nothing was written");
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = root.resolve(file.getKey()).toAbsolutePath();
            Files.createDirectories(Objects.requireNonNull(path.getParent()));
            Files.writeString(path, file.getValue());
        }
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> children = Files.list(path)) {
            return children.findAny().isEmpty();
        }
    }
}
