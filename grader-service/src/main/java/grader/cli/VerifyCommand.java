package grader.cli;

import grader.exam.ExamFiles;
import grader.exam.ExamShelf;
import grader.exam.ExamVerification;
import grader.exercise.BrokenExercise;
import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import grader.grading.Verification;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Checks exercises and exams against their sample answers.",
        footer = "%nExample: grader verify my-course/exercises")
final class VerifyCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "An exercise, an exam, or a folder of them (default: the shipped ones).")
    private @Nullable String folder;

    private int passed;
    private int failed;
    private int broken;

    @Override
    public Integer call() {
        if (folder == null) {
            verify(ExerciseShelf.shipped());
            ExamShelf.shipped().forEach(exam -> verifyExam(() -> exam));
        } else if (Files.isDirectory(Inputs.path(folder))) {
            verifyAllIn(Inputs.path(folder));
        } else {
            String name = folder;
            ExamInputs.exam(name)
                    .ifPresentOrElse(
                            exam -> verifyExam(() -> exam),
                            () -> verify(new ExerciseShelf(List.of(Inputs.exercise(name)), List.of())));
        }
        out().println("Exercises: " + passed + " ok, " + failed + " failed, " + broken + " broken");
        if (broken > 0) {
            return Exit.WRONG_CALL;
        }
        return failed > 0 ? Exit.FALLS_SHORT : Exit.SUCCESS;
    }

    private void verifyAllIn(Path root) {
        ExerciseShelf shelf = ExerciseShelf.scan(root);
        List<Path> exams = ExamShelf.scan(root);
        if (shelf.exercises().isEmpty() && shelf.broken().isEmpty() && exams.isEmpty()) {
            throw new WrongCall("found no " + ExerciseFiles.MANIFEST + " in or below " + folder);
        }
        verify(shelf);
        exams.forEach(file -> verifyExam(() -> ExamShelf.read(file)));
    }

    private void verify(ExerciseShelf shelf) {
        shelf.broken().forEach(this::report);
        for (ExerciseFiles files : shelf.exercises()) {
            try {
                report(files.id(), Verification.of(files));
            } catch (BrokenExercise mistake) {
                report(mistake);
            }
        }
    }

    private void verifyExam(Supplier<ExamFiles> reader) {
        try {
            ExamFiles files = reader.get();
            report(files.id(), ExamVerification.of(files));
        } catch (BrokenExercise mistake) {
            report(mistake);
        }
    }

    private void report(String id, Verification verification) {
        if (verification.failures().isEmpty()) {
            passed++;
            String variants = verification.variants() > 1 ? ", variants: " + verification.variants() : "";
            out().println("ok      " + id + " (samples: " + verification.samples() + variants + ")");
        } else {
            failed++;
            verification.failures().forEach(failure -> out().println("FAILED  " + printable(failure)));
        }
    }

    private void report(BrokenExercise mistake) {
        broken++;
        err().println("BROKEN  " + printable(String.valueOf(mistake.getMessage())));
    }
}
