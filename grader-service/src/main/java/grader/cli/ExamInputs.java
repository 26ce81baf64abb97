package grader.cli;

import grader.archive.Contents;
import grader.exam.AnswerFile;
import grader.exam.Exam;
import grader.exam.ExamFiles;
import grader.exam.ExamShelf;
import grader.exercise.ExerciseFolder;
import grader.grading.Exercise;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the exam and the script that the arguments of a command name. */
final class ExamInputs {
    private static final int MOST_FILES = 500;

    private ExamInputs() {}

    /** An exam's file, or the id of a shipped exam. Nothing for what may be an exercise. */
    static Optional<ExamFiles> exam(String fileOrId) {
        Path path = Inputs.path(fileOrId);
        if (ExamShelf.isExam(path)) {
            return Optional.of(ExamShelf.read(path));
        }
        return ExerciseFolder.isExercise(path) ? Optional.empty() : ExamShelf.shipped(fileOrId);
    }

    /** An exam, or an exercise as an exam of one question. */
    static Exam examOrExercise(String name) {
        return exam(name).map(Exam::load).orElseGet(() -> Exam.of(Exercise.load(Inputs.exercise(name))));
    }

    /** One file, or all that a folder holds. */
    static List<AnswerFile> script(String fileOrFolder) {
        Path path = Inputs.path(fileOrFolder);
        if (!Files.isDirectory(path)) {
            return List.of(AnswerFile.of(
                    String.valueOf(path.getFileName()), Inputs.bytes(fileOrFolder, AnswerFile.MAX_BYTES)));
        }
        List<AnswerFile> files = Contents.of(path, Set.of()).files();
        if (files.size() > MOST_FILES) {
            throw new WrongCall("a script has at most " + MOST_FILES + " files");
        }
        return files;
    }
}
