package grader.grading.kind;

import grader.exercise.BrokenExercise;
import grader.exercise.ExerciseFiles;
import grader.exercise.Keys;
import grader.lang.program.Language;
import grader.lang.program.Program;
import java.util.Optional;

/** What an author set, for one student. */
public record Setting(ExerciseFiles files, Keys keys, Optional<Subject> variant) {
    /**
     * The program that is asked about.
     *
     * @param key the key of exercise.yaml that it comes from
     */
    public record Subject(Language language, Program program, String key) {}

    /** Only for a kind that {@link Kind#needsProgram() needs a program}. */
    public Program program() {
        return variant.orElseThrow().program();
    }

    /** Only for a kind that {@link Kind#needsProgram() needs a program}. */
    public Language language() {
        return variant.orElseThrow().language();
    }

    /** The text of the file that a key names. */
    public String file(String key) {
        String name = keys.text(key).replaceFirst("^\\./", "");
        return files.text(name)
                .orElseThrow(() -> keys.broken(key, "names `" + name + "`, which is not a text file of this folder"));
    }

    /** The mistake to throw for a program that does not suit the kind, as in "is not a sign program". */
    public BrokenExercise unsuitable(String reason) {
        return keys.broken(variant.orElseThrow().key(), "gives a program that " + reason);
    }
}
