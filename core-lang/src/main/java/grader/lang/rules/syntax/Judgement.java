package grader.lang.rules.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A form of judgement.
 *
 * @param outputs the slots that a derivation determines from the others
 * @param auxiliary whether a derivation leaves it out, and shows its premises in its place
 */
public record Judgement(Production form, Set<Integer> outputs, boolean auxiliary) {
    /** The slot of the term that it is about: the first input that is a tree. */
    public int subject() {
        List<Production.Slot> slots = form.slots();
        return IntStream.range(0, slots.size())
                .filter(slot ->
                        !outputs.contains(slot) && slots.get(slot).sort().kind() == Sort.Kind.TREES)
                .findFirst()
                .orElse(0);
    }
}
