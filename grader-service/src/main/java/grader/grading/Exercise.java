package grader.grading;

import grader.exercise.ExerciseFiles;
import grader.exercise.Keys;
import grader.grading.kind.Kind;
import grader.grading.variant.ProgramSource;
import grader.lang.source.Text;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An exercise whose keys and program have been checked. Immutable, and safe to use from many threads. */
public final class Exercise {
    private static final Set<String> COMMON_KEYS = Set.of("kind", "title", "points", HiddenChecks.KEY);

    private final String id;
    private final String kind;
    private final Text title;
    private final BigDecimal points;
    private final Text statement;
    private final Variants variants;
    private final ExerciseFiles files;

    private Exercise(ExerciseFiles files, Keys keys, Kind kind) {
        this.id = files.id();
        this.files = files;
        this.kind = kind.name();
        this.title = keys.translated("title");
        this.points = Points.plain(keys.points("points"));
        if (points.signum() == 0) {
            throw keys.broken("points", "must be more than 0");
        }
        this.statement = statement(files);
        this.variants = new Variants(files, keys, kind, points);
    }

    /** Throws a {@link BrokenExercise} that names the file and the key for any mistake of the author's. */
    public static Exercise load(ExerciseFiles files) {
        Keys keys = files.keys(ExerciseFiles.MANIFEST);
        if (!keys.has("kind")) {
            // It may be there, misspelt.
            keys.allowOnly(keysOf(Kinds.byName().values()));
        }
        Kind kind = keys.choice("kind", Kinds.byName());
        keys.allowOnly(keysOf(List.of(kind)));
        return new Exercise(files, keys, kind);
    }

    public String id() {
        return id;
    }

    public String kind() {
        return kind;
    }

    public Text title() {
        return title;
    }

    public BigDecimal points() {
        return points;
    }

    /** Markdown, which is empty when the author wrote none. */
    public Text statement() {
        return statement;
    }

    /** Whether students get different programs. */
    public boolean varies() {
        return variants.differ();
    }

    /** What one student is asked. The exercise, the student and the secret fix it for good. */
    public Task taskFor(String student, String courseSecret) {
        return variants.taskFor(student, courseSecret);
    }

    /** An answer that earns full marks for one of its tasks: the computed one, or else the first such sample. */
    public Optional<String> solution(Task task) {
        return task.modelAnswer()
                .or(() -> Sample.of(files).stream()
                        .filter(sample -> sample.score().compareTo(points) == 0)
                        .sorted(Comparator.comparing(sample -> !sample.isNamedAsSolution()))
                        .map(Sample::answer)
                        .filter(answer -> task.grade(answer).hasFullMarks())
                        .findFirst());
    }

    static Set<String> keysOf(Collection<Kind> kinds) {
        Set<String> keys = new HashSet<>(COMMON_KEYS);
        for (Kind kind : kinds) {
            keys.addAll(kind.keys());
            keys.addAll(kind.needsProgram() ? ProgramSource.KEYS : Set.of());
        }
        return keys;
    }

    private static Text statement(ExerciseFiles files) {
        Optional<String> english = files.text("statement.en.md");
        Optional<String> french = files.text("statement.fr.md");
        return new Text(
                english.or(() -> french).orElse(""), french.or(() -> english).orElse(""));
    }
}
