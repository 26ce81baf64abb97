package grader.roster;

import grader.text.Folding;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One row of a roster.
 *
 * @param row its place in the sheet, counted from 0
 * @param traits those that are not blank
 */
public record Person(int row, Map<Trait, String> traits) {
    static final List<Trait> IDS = List.of(Trait.LOGIN, Trait.EMAIL, Trait.NUMBER, Trait.ID);

    public Optional<String> get(Trait trait) {
        return Optional.ofNullable(traits.get(trait));
    }

    /** Empty if the roster gives none. */
    public String name() {
        if (traits.containsKey(Trait.FIRST_NAME)) {
            String last = get(Trait.LAST_NAME).or(() -> get(Trait.NAME)).orElse("");
            return (traits.get(Trait.FIRST_NAME) + " " + last).strip();
        }
        return get(Trait.NAME).or(() -> get(Trait.LAST_NAME)).orElse("");
    }

    /** The most telling of its ids. */
    public Optional<String> id() {
        return ids().stream().findFirst();
    }

    /** The name, with an id to tell it from its namesakes. */
    public String label() {
        return name().isEmpty()
                ? id().orElse("")
                : name() + id().map(id -> " (" + id + ")").orElse("");
    }

    List<String> ids() {
        return IDS.stream().flatMap(trait -> get(trait).stream()).toList();
    }

    /** Rows are one person when all their ids are the same but for case. Two with only a name may be namesakes. */
    public boolean isSameAs(Person other) {
        return row == other.row || (!ids().isEmpty() && foldedIds().equals(other.foldedIds()));
    }

    private List<String> foldedIds() {
        return ids().stream().map(Folding::id).toList();
    }
}
