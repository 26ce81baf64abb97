package grader.catalog;

import grader.exercise.ExerciseFiles;
import grader.grading.Exercise;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores exercises, and gives them back ready to grade. */
@Service
public class Catalog {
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
    public ExerciseVersion publish(ExerciseFiles files) {
        Exercise exercise = Exercise.load(files);
        Optional<ExerciseVersion> current = current(files.id());
        if (current.isPresent() && current.get().holds(files)) {
            return current.get();
        }
        int lastNumber = current.map(ExerciseVersion::number).orElse(0);
        return versions.save(new ExerciseVersion(files, exercise, lastNumber + 1));
    }

    public Optional<ExerciseVersion> current(String exerciseId) {
        return versions.findCurrent(List.of(exerciseId)).stream().findFirst();
    }

    /** The current version of each exercise, by its id. */
    public Map<String, ExerciseVersion> current(Collection<String> exerciseIds) {
        return versions.findCurrent(exerciseIds).stream()
                .collect(Collectors.toMap(ExerciseVersion::exerciseId, Function.identity()));
    }

    public Exercise load(ExerciseVersion version) {
        return loaded.computeIfAbsent(
                version.id(), id -> Exercise.load(versions.getWithFiles(id).files()));
    }
}
