package grader.cli;

import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseFolder;
import grader.exercise.ExerciseShelf;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.text.NotText;
import grader.text.Spelling;
import grader.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Finds what the arguments of a command name. */
final class Inputs {
    static final String STANDARD_INPUT = "-";

    /** No encoding takes more than four bytes for a character. */
    private static final int MOST_PROGRAM_BYTES = 4 * Limits.TEXT_LENGTH;

    private static final Text TOO_LONG = new Text("the file has more than {0} bytes", "le fichier dépasse {0} octets");

    private Inputs() {}

    /** A folder, its exercise.yaml, or else the id of a shipped exercise. */
    static ExerciseFiles exercise(String folderOrId) {
        Path path = path(folderOrId);
        if (ExerciseFolder.isExercise(path)) {
            return ExerciseFolder.read(path);
        }
        if (path.endsWith(ExerciseFiles.MANIFEST) && Files.isRegularFile(path)) {
            return ExerciseFolder.read(path.resolveSibling("."));
        }
        ExerciseShelf shipped = ExerciseShelf.shipped();
        return shipped.find(folderOrId).orElseThrow(() -> noExercise(folderOrId, shipped));
    }

    /** The text of a program. Throws a {@link Fault} for a file that is no text, or is too long. */
    static String program(String file) {
        byte[] bytes = bytes(file, MOST_PROGRAM_BYTES);
        if (bytes.length > MOST_PROGRAM_BYTES) {
            throw new Fault(Fault.Kind.LIMIT, Position.START, TOO_LONG.with(MOST_PROGRAM_BYTES));
        }
        try {
            return TextFiles.decode(bytes);
        } catch (NotText notText) {
            throw new Fault(Fault.Kind.SYNTAX, Position.START, notText.reason());
        }
    }

    /** The start of a file: one byte more than {@code limit} at most, so that an endless one is refused quickly. */
    static byte[] bytes(String file, int limit) {
        try {
            if (file.equals(STANDARD_INPUT)) {
                return System.in.readNBytes(limit + 1);
            }
            if (Files.isDirectory(path(file))) {
                throw new WrongCall(file + " is a folder, not a file");
            }
            try (InputStream in = Files.newInputStream(path(file))) {
                return in.readNBytes(limit + 1);
            }
        } catch (IOException unreadable) {
            throw new WrongCall("cannot read " + file + ": " + reason(unreadable));
        }
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new WrongCall("cannot use the path " + name + ": " + invalid.getReason());
        }
    }

    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        return failure instanceof AccessDeniedException ? "permission denied" : String.valueOf(failure.getMessage());
    }

    private static WrongCall noExercise(String name, ExerciseShelf shipped) {
        if (Files.isDirectory(path(name))) {
            return new WrongCall("the folder " + name + " has no " + ExerciseFiles.MANIFEST);
        }
        List<String> ids = shipped.exercises().stream().map(ExerciseFiles::id).toList();
        String hint = Spelling.nearest(name, ids)
                .map(id -> "did you mean `" + id + "`?")
                .orElse("`grader show` lists them");
        return new WrongCall("`" + name + "` is neither an exercise folder nor a shipped exercise; " + hint);
    }
}
