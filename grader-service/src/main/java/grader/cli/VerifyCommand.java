package grader.cli;

import grader.exercise.BrokenExercise;
import grader.exercise.ExerciseFiles;
import grader.exercise.ExerciseShelf;
import grader.grading.Verification;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Checks exercises against their sample answers.",
        footer = "%nExample: grader verify my-course/exercises")
final class VerifyCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "An exercise, or a folder of them (default: the shipped ones).")
    private @Nullable String folder;

    private int passed;
    private int failed;
    private int broken;

    @Override
    public Integer call() {
        ExerciseShelf shelf = folder == null ? ExerciseShelf.shipped() : scan(folder);
        shelf.broken().forEach(this::report);
        for (ExerciseFiles files : shelf.exercises()) {
            try {
                report(files.id(), Verification.of(files));
            } catch (BrokenExercise mistake) {
                report(mistake);
            }
        }
        out().println("Exercises: " + passed + " ok, " + failed + " failed, " + broken + " broken");
        if (broken > 0) {
            return Exit.WRONG_CALL;
        }
        return failed > 0 ? Exit.FALLS_SHORT : Exit.SUCCESS;
    }

    private static ExerciseShelf scan(String folder) {
        if (!Files.isDirectory(Inputs.path(folder))) {
            return new ExerciseShelf(List.of(Inputs.exercise(folder)), List.of());
        }
        ExerciseShelf shelf = ExerciseShelf.scan(Inputs.path(folder));
        if (shelf.exercises().isEmpty() && shelf.broken().isEmpty()) {
            throw new WrongCall("found no " + ExerciseFiles.MANIFEST + " in or below " + folder);
        }
        return shelf;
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
