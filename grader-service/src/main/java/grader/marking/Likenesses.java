package grader.marking;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import grader.account.Secrets;
import grader.catalog.Catalog;
import grader.catalog.ExerciseVersion;
import grader.course.AssignedExercise;
import grader.grading.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Finds identical answers: the same text about the same program. */
@Component
class Likenesses {
    private static final Logger LOG = LoggerFactory.getLogger(Likenesses.class);

    private record Digested(QueuedAnswer answer, ExerciseVersion version, int variant, String digest) {}

    private final QueueRepository repository;
    private final Catalog catalog;

    Likenesses(QueueRepository repository, Catalog catalog) {
        this.repository = repository;
        this.catalog = catalog;
    }

    /** Gives identical answers the id of one of them. An answer that is like no other may be left out. */
    Map<UUID, UUID> among(AssignedExercise exercise, List<QueuedAnswer> answers) {
        // An answer that builds on its author's earlier ones may mean something else under the same text.
        if (!exercise.uses().isEmpty()) {
            return Map.of();
        }
        Map<UUID, UUID> likenesses = new HashMap<>();
        for (List<Digested> sameText : byText(exercise, answers)) {
            Map<String, UUID> firstOfProgram = new HashMap<>();
            for (Digested each : sameText) {
                UUID id = each.answer().id();
                programOf(exercise, each)
                        .ifPresent(program -> likenesses.put(id, firstOfProgram.computeIfAbsent(program, first -> id)));
            }
        }
        return likenesses;
    }

    /** Only digests are kept, since a class's answers may not fit in memory together. */
    private List<List<Digested>> byText(AssignedExercise exercise, List<QueuedAnswer> answers) {
        Map<UUID, QueuedAnswer> byId = answers.stream().collect(toMap(QueuedAnswer::id, each -> each));
        try (Stream<QueueRepository.Written> texts = repository.written(exercise)) {
            return texts
                    .filter(each -> byId.containsKey(each.getId()))
                    .map(each -> new Digested(
                            Objects.requireNonNull(byId.get(each.getId())),
                            each.getVersion(),
                            each.getVariant(),
                            digest(each.getAnswer())))
                    .collect(groupingBy(Digested::digest))
                    .values()
                    .stream()
                    .filter(sameText -> sameText.size() > 1)
                    .toList();
        }
    }

    private static String digest(String answer) {
        return Secrets.digest(answer.replace("\r\n", "\n").replace('\r', '\n').strip());
    }

    /** An empty text for an exercise with no program, and nothing when the program cannot be known. */
    private Optional<String> programOf(AssignedExercise exercise, Digested each) {
        try {
            Task task = exercise.assignment()
                    .course()
                    .taskFor(each.answer().student(), catalog.load(each.version()), each.variant());
            return Optional.of(task.program().orElse(""));
        } catch (RuntimeException fault) {
            LOG.debug("Cannot find the program of submission {}", each.answer().id(), fault);
            return Optional.empty();
        }
    }
}
