package grader.cli;

import grader.grading.Check;
import grader.grading.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes the pictures of a result as EXERCISE-1.svg, EXERCISE-2.svg and so on. */
final class PictureFiles {
    private PictureFiles() {}

    static List<Path> write(Result result, Path folder) {
        List<Path> written = new ArrayList<>();
        try {
            Files.createDirectories(folder);
            for (Check check : result.checks()) {
                if (check.picture() != null) {
                    Path file = folder.resolve(result.exercise() + "-" + (written.size() + 1) + ".svg");
                    written.add(Files.writeString(file, check.picture()));
                }
            }
        } catch (IOException refused) {
            throw new WrongCall("cannot write pictures in " + folder + ": it must be a folder that you may write to");
        }
        return written;
    }
}
