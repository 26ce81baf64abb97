package grader.lang.rules.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One alternative of a sort: words and symbols, with slots between them. */
public final class Production {

    /** The levels that one line of a grammar spans. Those between are for the lines of a sort of operators. */
    static final int LINE = 100;

    /** Binds tighter than any line of a grammar. */
    static final int TIGHTEST = 1_000_000;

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
    private final List<Slot> slots;
    private @Nullable Function<List<Term>, Term> meaning;
    private final List<Sugar> sugars = new ArrayList<>();
    private List<Sort> blanks = List.of();
    private List<Production> variants = List.of(this);

    /** @param level a higher one binds tighter */
    Production(Sort sort, List<Item> items, int level, boolean groupsRight) {
        this.sort = sort;
        this.items = List.copyOf(items);
        this.slots = items.stream()
                .filter(Slot.class::isInstance)
                .map(Slot.class::cast)
                .toList();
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
        return slots;
    }

    /** As in {@code fun _ -> _}. */
    public String shape() {
        return shape;
    }

    /** Whether it has the same words and symbols, and the same sorts between them. */
    boolean isSameForm(Production other) {
        return shape.equals(other.shape)
                && IntStream.range(0, slots.size())
                        .allMatch(slot -> slots.get(slot)
                                .sort()
                                .equals(other.slots.get(slot).sort()));
    }

    /** Whether it makes a node of its own, and is not sugar or a built-in notation. */
    public boolean isConstructor() {
        return meaning == null;
    }

    void means(Function<List<Term>, Term> other) {
        meaning = other;
    }

    /** The meaning gets a blank of each of these sorts, after its own parts. */
    void leavesOpen(List<Sort> sorts) {
        blanks = sorts;
    }

    void printsAs(Sugar sugar) {
        sugars.add(sugar);
    }

    List<Sugar> sugars() {
        return sugars;
    }

    List<Sort> blanks() {
        return blanks;
    }

    /** Makes {@code e op e} bind as tightly as the line that its operator is declared on. */
    void rankByOperator() {
        if (items.size() != 3 || slots.size() != 3 || !recursAt(0) || !recursAt(2)) {
            return;
        }
        Sort operators = slots.get(1).sort();
        int last = operators.productions().stream()
                .mapToInt(Production::line)
                .max()
                .orElse(0);
        List<Production> ranked = new ArrayList<>(List.of(this));
        for (int line = 1; operators.isOperators() && line <= last; line++) {
            ranked.add(new Production(sort, items, level + line, groupsRight));
        }
        ranked.forEach(variant -> variant.variants = ranked);
    }

    /** Itself, at each level that an operator can give it. */
    List<Production> variants() {
        return variants;
    }

    /** The variant for parts that go at least as far as the operator. */
    Production variantFor(List<Term> parts) {
        if (variants.size() == 1) {
            return this;
        }
        int line = parts.get(1) instanceof Term.Node operator
                ? operator.production().line()
                : 0;
        return variants.get(Math.min(line, variants.size() - 1));
    }

    private int line() {
        return level / LINE;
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
