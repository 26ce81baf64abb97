package grader.authoring;

import grader.audit.Audit;
import grader.catalog.Catalog;
import grader.catalog.ExerciseVersion;
import grader.course.CourseRepository;
import grader.course.Enrolment;
import grader.exercise.ExerciseFiles;
import grader.lang.source.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Makes files the current version of a course's exercise, once they have passed their {@link Inspection}. */
@Service
class Publisher {
    private static final Text ADDED = new Text("Added the exercise `{0}`.", "A ajouté l’exercice `{0}`.");
    private static final Text CHANGED = new Text(
            "Changed the exercise `{0}` from version {1} to version {2}, in: {3}.",
            "A fait passer l’exercice `{0}` de la version {1} à la version {2}, en modifiant : {3}.");
    private static final Text TAKEN = new Text(
            "another exercise has this id; choose another", "un autre exercice a cet identifiant ; changez-en");
    private static final Text STALE = new Text(
            "it is now at version {0}, and this edit started from version {1}",
            "il en est à la version {0}, et cette modification est partie de la version {1}");

    @Schema(name = "PublishedExercise")
    record Published(
            String id,
            int version,

            @Schema(description = "False if these files were the current version already.")
            boolean changed) {}

    private final Catalog catalog;
    private final CourseRepository courses;
    private final Audit audit;
    private final TransactionTemplate transaction;

    Publisher(Catalog catalog, CourseRepository courses, Audit audit, TransactionTemplate transaction) {
        this.catalog = catalog;
        this.courses = courses;
        this.audit = audit;
        this.transaction = transaction;
    }

    /**
     * Publishes one exercise, or throws {@link Rejected}.
     *
     * @param basedOn the version that must still be current, or 0 for an id that must be new
     */
    Published publish(Enrolment author, ExerciseFiles files, Optional<Integer> basedOn) {
        return publish(author, List.of(files), basedOn).get(0);
    }

    /** Publishes all of them, or none and throws {@link Rejected}. */
    List<Published> publishAll(Enrolment author, List<ExerciseFiles> exercises) {
        return publish(author, exercises, Optional.empty());
    }

    private List<Published> publish(Enrolment author, List<ExerciseFiles> exercises, Optional<Integer> basedOn) {
        // Verifying can be slow, so it holds neither a lock nor a connection.
        List<Failure> failures = exercises.stream()
                .flatMap(files -> Inspection.of(files).stream())
                .toList();
        if (!failures.isEmpty()) {
            throw new Rejected(failures);
        }
        return transaction.execute(status -> {
            courses.getLockedById(author.course().id());
            return exercises.stream()
                    .map(files -> store(author, files, basedOn))
                    .toList();
        });
    }

    private Published store(Enrolment author, ExerciseFiles files, Optional<Integer> basedOn) {
        Optional<ExerciseVersion> before = catalog.current(author.course().id(), files.id());
        int current = before.map(ExerciseVersion::number).orElse(0);
        if (before.isPresent() && before.get().holds(files)) {
            return new Published(files.id(), current, false);
        }
        int expected = basedOn.orElse(current);
        if (expected != current) {
            Text reason = expected == 0 ? TAKEN : STALE.with(current, expected);
            throw new Rejected(HttpStatus.CONFLICT, List.of(Failure.of(files.id(), reason)));
        }
        int number = catalog.publish(author.course().id(), files).number();
        audit.record(
                author,
                before.map(old -> CHANGED.with(files.id(), current, number, differing(catalog.files(old), files)))
                        .orElseGet(() -> ADDED.with(files.id())));
        return new Published(files.id(), number, true);
    }

    private static String differing(ExerciseFiles before, ExerciseFiles after) {
        Set<String> paths = new TreeSet<>(before.files().keySet());
        paths.addAll(after.files().keySet());
        paths.removeIf(path -> before.text(path).equals(after.text(path)));
        return String.join(", ", paths);
    }
}
