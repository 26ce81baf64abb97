package grader.catalog;

import grader.exercise.ExerciseFiles;
import grader.grading.Exercise;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores exercises, and gives them back ready to grade. A course's own exercise hides a shared one of the same id. */
@Service
public class Catalog {
    /** The owner of the exercises that every course may use. Any other owner is the id of a course. */
    public static final long SHARED = 0;

    private final ExerciseVersionRepository versions;
    private final Map<Long, Exercise> loaded = new ConcurrentHashMap<>();

    Catalog(ExerciseVersionRepository versions) {
        this.versions = versions;
    }

    /**
     * Makes these files the current version of their exercise, unless they already are.
     *
     * @throws BrokenExercise if they do not load; nothing is stored then
     */
    @Transactional
    public ExerciseVersion publish(long owner, ExerciseFiles files) {
        Exercise exercise = Exercise.load(files);
        Optional<ExerciseVersion> current = current(owner, files.id());
        if (current.isPresent() && current.get().holds(files)) {
            return current.get();
        }
        int lastNumber = current.map(ExerciseVersion::number).orElse(0);
        return versions.save(new ExerciseVersion(owner, files, exercise, lastNumber + 1));
    }

    public Optional<ExerciseVersion> current(long owner, String exerciseId) {
        return Optional.ofNullable(current(owner, List.of(exerciseId)).get(exerciseId));
    }

    /** The current version of each exercise, by its id. */
    public Map<String, ExerciseVersion> current(long owner, Collection<String> exerciseIds) {
        return versions.findCurrent(List.of(SHARED, owner), exerciseIds).stream()
                .collect(Collectors.toMap(
                        ExerciseVersion::exerciseId,
                        Function.identity(),
                        (one, other) -> one.isShared() ? other : one));
    }

    /** The current version of every exercise that the owner may use, in the order of their ids. */
    public List<ExerciseVersion> all(long owner) {
        return List.copyOf(new TreeMap<>(current(owner, versions.findIds(List.of(SHARED, owner)))).values());
    }

    /** Newest first. A course's own versions follow on from the shared ones that it started from. */
    public List<ExerciseVersion> history(long owner, String exerciseId) {
        List<ExerciseVersion> history =
                new ArrayList<>(versions.findByOwnerIdAndExerciseIdOrderByVersionNumberDesc(owner, exerciseId));
        int firstOwn = history.stream().mapToInt(ExerciseVersion::number).min().orElse(Integer.MAX_VALUE);
        versions.findByOwnerIdAndExerciseIdOrderByVersionNumberDesc(SHARED, exerciseId).stream()
                .filter(shared -> shared.number() < firstOwn)
                .forEach(history::add);
        return history;
    }

    public ExerciseVersion version(long id) {
        return versions.findById(id).orElseThrow();
    }

    public ExerciseFiles files(ExerciseVersion version) {
        return versions.getWithFiles(version.id()).files();
    }

    public Exercise load(ExerciseVersion version) {
        return loaded.computeIfAbsent(
                version.id(), id -> Exercise.load(versions.getWithFiles(id).files()));
    }
}
