package grader.lang.rules.syntax;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One alternative of a sort: words and symbols, with slots between them. */
public final class Production {
    /** Binds tighter than any line of a grammar. */
    static final int TIGHTEST = 1000;

    /** A part of a production. */
    public sealed interface Item {}

    /** A keyword or a symbol. */
    public record Literal(String text) implements Item {}

    /** A place for a term, and the metavariable that it was declared with. */
    public record Slot(Sort sort, String name) implements Item {}

    private final Sort sort;
    private final List<Item> items;
    private final int level;
    private final boolean groupsRight;
    private final String shape;
    private @Nullable Function<List<Term>, Term> meaning;

    /** @param level a higher one binds tighter */
    Production(Sort sort, List<Item> items, int level, boolean groupsRight) {
        this.sort = sort;
        this.items = List.copyOf(items);
        this.level = level;
        this.groupsRight = groupsRight;
        this.shape = items.stream()
                .map(item -> item instanceof Literal literal ? literal.text() : "_")
                .collect(Collectors.joining(" "));
    }

    public Sort sort() {
        return sort;
    }

    public List<Item> items() {
        return items;
    }

    public List<Slot> slots() {
        return items.stream()
                .filter(Slot.class::isInstance)
                .map(Slot.class::cast)
                .toList();
    }

    /** As in {@code fun _ -> _}. */
    public String shape() {
        return shape;
    }

    /** Whether it makes a node of its own, and is not sugar or a built-in notation. */
    public boolean isConstructor() {
        return meaning == null;
    }

    void means(Function<List<Term>, Term> other) {
        meaning = other;
    }

    Term build(List<Term> parts) {
        return meaning == null ? new Term.Node(this, parts) : meaning.apply(parts);
    }

    int level() {
        return level;
    }

    boolean recursAt(int index) {
        return items.get(index) instanceof Slot slot && slot.sort().equals(sort);
    }

    /** The loosest construct that may stand bare as its first operand. */
    int leftLevel() {
        return groupsRight ? level + 1 : level;
    }

    /** The same for its last operand. */
    int rightLevel() {
        return groupsRight ? level : level + 1;
    }

    @Override
    public String toString() {
        return items.stream()
                .map(item -> item instanceof Slot slot ? slot.name() : ((Literal) item).text())
                .collect(Collectors.joining(" "));
    }
}
