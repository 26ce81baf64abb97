package grader.grading;

import grader.exercise.BrokenExercise;
import grader.exercise.ExerciseFiles;
import grader.exercise.Keys;
import grader.grading.kind.Kind;
import grader.grading.kind.Setting;
import grader.grading.variant.Draw;
import grader.grading.variant.ProgramSource;
import grader.lang.ocaml.core.Unsupported;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.text.Digest;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives each student their {@link Task}. */
final class Variants {
    /** Posing a question may run a program to its limits, so few of the programs drawn may be unsuitable. */
    private static final int MOST_REJECTED = 100;

    private final String id;
    private final ExerciseFiles files;
    private final Keys keys;
    private final Kind kind;
    private final BigDecimal points;
    private final @Nullable ProgramSource source;

    /** What nobody in particular gets. It sets the difficulty, and stands in when a student's draws all miss. */
    private final Task standard;

    Variants(ExerciseFiles files, Keys keys, Kind kind, BigDecimal points) {
        this.id = files.id();
        this.files = files;
        this.keys = keys;
        this.kind = kind;
        this.points = points;
        this.source = kind.needsProgram() ? ProgramSource.read(files, keys) : null;
        this.standard = source == null
                ? new Task(
                        id,
                        points,
                        Optional.empty(),
                        kind.pose(new Setting(files, keys, Optional.empty())),
                        HiddenChecks.read(keys))
                : standard(source);
    }

    boolean differ() {
        return source != null && source.origin() != ProgramSource.Origin.PROGRAM;
    }

    Task taskFor(String student, String courseSecret) {
        if (source == null || !differ() || (student.isEmpty() && courseSecret.isEmpty())) {
            return standard;
        }
        long seed =
                ByteBuffer.wrap(Digest.of(List.of(courseSecret, id, student))).getLong();
        boolean aimed = source.origin() == ProgramSource.Origin.GENERATOR;
        Predicate<Task> asHard = task -> aimed || task.difficulty() == standard.difficulty();
        return draw(source, new Random(seed), asHard, new ArrayList<>()).orElse(standard);
    }

    /** Its seed is fixed, so that its samples still hold when the folder is copied or renamed. */
    private Task standard(ProgramSource from) {
        if (from.origin() == ProgramSource.Origin.PROGRAM) {
            return pose(from, from.draw().attempt(new Random(0)).orElseThrow());
        }
        List<BrokenExercise> refusals = new ArrayList<>();
        return draw(from, new Random(0), task -> true, refusals)
                .orElseThrow(() -> refusals.isEmpty()
                        ? keys.broken(from.key(), "found no program of that difficulty; ask for another")
                        : refusals.get(0));
    }

    private Optional<Task> draw(
            ProgramSource from, Random random, Predicate<Task> wanted, List<BrokenExercise> refusals) {
        int rejected = 0;
        for (int attempt = 0; attempt < Draw.ATTEMPTS && rejected < MOST_REJECTED; attempt++) {
            Optional<String> text = from.draw().attempt(random);
            if (text.isEmpty()) {
                continue;
            }
            try {
                Task task = pose(from, text.get());
                if (wanted.test(task)) {
                    return Optional.of(task);
                }
            } catch (BrokenExercise unsuitable) {
                refusals.add(unsuitable);
            }
            rejected++;
        }
        return Optional.empty();
    }

    private Task pose(ProgramSource from, String text) {
        try {
            Setting.Subject subject =
                    new Setting.Subject(from.language(), from.language().parse(text), from.key());
            return new Task(
                    id,
                    points,
                    Optional.of(text),
                    kind.pose(new Setting(files, keys, Optional.of(subject))),
                    HiddenChecks.read(keys));
        } catch (Fault fault) {
            throw broken(
                    from,
                    fault.position(),
                    fault.kind().label().en() + ": " + fault.reason().en());
        } catch (Unsupported unsupported) {
            throw broken(from, unsupported.position(), unsupported.reason().en());
        }
    }

    private static BrokenExercise broken(ProgramSource from, Position at, String reason) {
        String place = from.place() + ":" + at.line() + ":" + at.column();
        return new BrokenExercise(place, reason + " (key `" + from.key() + "` of exercise.yaml)");
    }
}
