package grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** Writes a file whole, or not at all. */
final class WholeFiles {
    interface Content {
        void writeTo(Path file) throws IOException;
    }

    private WholeFiles() {}

    static void write(Path file, Content content) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new WrongCall("cannot write " + file + ": it is no ordinary file");
        }
        Path aside = file.toAbsolutePath().resolveSibling("." + file.getFileName() + ".unfinished");
        try {
            try {
                Files.createDirectories(Objects.requireNonNull(aside.getParent()));
                content.writeTo(aside);
                Files.move(aside, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(aside);
            }
        } catch (IOException failure) {
            throw new WrongCall("cannot write " + file + ": " + Inputs.reason(failure));
        }
    }
}
