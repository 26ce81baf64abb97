package grader.marking;

import grader.catalog.ExerciseVersion;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How an answer's current mark was given: with which other answers, and by which items of the rubric. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
class MarkNote {
    @Id
    private UUID submissionId;

    private UUID batch;
    private long exerciseVersionId;
    private String ticks;

    protected MarkNote() {}

    MarkNote(UUID submissionId, UUID batch, ExerciseVersion version, List<Integer> ticks) {
        this.submissionId = submissionId;
        this.batch = batch;
        this.exerciseVersionId = version.id();
        this.ticks = ticks.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    UUID batch() {
        return batch;
    }

    /** Counted from 1. There are none in another version, whose rubric may have other items. */
    List<Integer> ticksIn(ExerciseVersion version) {
        return ticks.isEmpty() || version.id() != exerciseVersionId
                ? List.of()
                : Stream.of(ticks.split(" ", -1)).map(Integer::valueOf).toList();
    }
}
