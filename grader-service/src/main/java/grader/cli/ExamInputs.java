package grader.cli;

import grader.exam.AnswerFile;
import grader.exam.ExamFiles;
import grader.exam.ExamShelf;
import grader.exercise.ExerciseFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the exam and the script that the arguments of a command name. */
final class ExamInputs {
    private static final int MOST_FILES = 500;
    private static final int DEEPEST = 5;

    private ExamInputs() {}

    /** An exam's file, or the id of a shipped exam. Nothing for what may be an exercise. */
    static Optional<ExamFiles> exam(String fileOrId) {
        Path path = Inputs.path(fileOrId);
        if (ExamShelf.isExam(path)) {
            return Optional.of(ExamShelf.read(path));
        }
        return ExerciseFolder.isExercise(path) ? Optional.empty() : ExamShelf.shipped(fileOrId);
    }

    /** One file, or all that a folder holds. */
    static List<AnswerFile> script(String fileOrFolder) {
        List<AnswerFile> files = new ArrayList<>();
        Path path = Inputs.path(fileOrFolder);
        if (Files.isDirectory(path)) {
            collect(path, "", 1, files);
        } else {
            files.add(AnswerFile.of(
                    String.valueOf(path.getFileName()), Inputs.bytes(fileOrFolder, AnswerFile.MAX_BYTES)));
        }
        return files;
    }

    private static void collect(Path folder, String prefix, int depth, List<AnswerFile> files) {
        try {
            for (Path child : ExerciseFolder.children(folder)) {
                String name = prefix + child.getFileName();
                if (files.size() == MOST_FILES || depth > DEEPEST) {
                    throw new WrongCall("a script has at most " + MOST_FILES + " files, " + DEEPEST
                            + " folders deep: see " + child);
                }
                if (Files.isDirectory(child)) {
                    collect(child, name + "/", depth + 1, files);
                } else if (Files.isRegularFile(child)) {
                    files.add(AnswerFile.of(name, Inputs.bytes(child.toString(), AnswerFile.MAX_BYTES)));
                } else {
                    throw new WrongCall(child + " is neither a file nor a folder");
                }
            }
        } catch (IOException unreadable) {
            throw new WrongCall("cannot read " + folder + ": " + Inputs.reason(unreadable));
        }
    }
}
