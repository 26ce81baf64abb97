package grader.marking;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * The answers to one exercise that wait for a person or have a person's mark, oldest first.
 *
 * @param likenesses as {@link Likenesses} gives them
 */
record ExerciseQueue(List<QueuedAnswer> answers, Map<UUID, UUID> likenesses) {
    /** Identical answers that wait together, or that got their mark together. The oldest stands for all. */
    record Pile(List<QueuedAnswer> members) {
        QueuedAnswer first() {
            return members.get(0);
        }

        boolean holds(UUID id) {
            return members.stream().anyMatch(each -> each.id().equals(id));
        }
    }

    private record PileKey(UUID shared, boolean alone) {}

    List<Pile> piles() {
        Map<PileKey, List<QueuedAnswer>> piles =
                answers.stream().collect(groupingBy(this::keyOf, LinkedHashMap::new, toList()));
        return piles.values().stream().map(Pile::new).toList();
    }

    long waiting() {
        return answers.stream().filter(QueuedAnswer::waits).count();
    }

    Optional<QueuedAnswer> find(UUID id) {
        return answers.stream().filter(each -> each.id().equals(id)).findFirst();
    }

    /** The other answers that a mark on this one may go to: identical ones that wait, and those that share its mark. */
    List<QueuedAnswer> followersOf(UUID id) {
        return find(id).stream()
                .flatMap(answer -> answers.stream()
                        .filter(other -> !other.id().equals(id))
                        .filter(other -> shareMark(answer, other) || (other.takesGroupMark() && alike(answer, other))))
                .toList();
    }

    /** The identical answers that have a mark of their own. */
    List<QueuedAnswer> markedApartFrom(UUID id) {
        return find(id).stream()
                .flatMap(answer -> answers.stream()
                        .filter(other -> other.isMarked() && alike(answer, other) && !shareMark(answer, other)))
                .toList();
    }

    /** The next that waits, starting again from the oldest after the newest. */
    Optional<UUID> after(UUID id) {
        List<Pile> piles = new ArrayList<>(piles());
        Collections.rotate(piles, -Math.max(0, placeOf(id, piles)));
        return piles.stream()
                .filter(pile -> pile.first().waits() && !pile.holds(id))
                .map(pile -> pile.first().id())
                .findFirst();
    }

    /** The one before, marked or not. */
    Optional<UUID> before(UUID id) {
        List<Pile> piles = piles();
        int place = placeOf(id, piles);
        return place > 0 ? Optional.of(piles.get(place - 1).first().id()) : Optional.empty();
    }

    private static int placeOf(UUID id, List<Pile> piles) {
        return IntStream.range(0, piles.size())
                .filter(place -> piles.get(place).holds(id))
                .findFirst()
                .orElse(-1);
    }

    private PileKey keyOf(QueuedAnswer answer) {
        if (answer.need() == Need.SECOND_LOOK) {
            return new PileKey(answer.id(), true);
        }
        UUID batch = answer.batch();
        return batch == null ? new PileKey(likenessOf(answer), false) : new PileKey(batch, true);
    }

    private UUID likenessOf(QueuedAnswer answer) {
        return likenesses.getOrDefault(answer.id(), answer.id());
    }

    private boolean alike(QueuedAnswer one, QueuedAnswer other) {
        return likenessOf(one).equals(likenessOf(other));
    }

    private static boolean shareMark(QueuedAnswer one, QueuedAnswer other) {
        return one.isMarked() && Objects.equals(one.batch(), other.batch());
    }
}
