package grader.lang.rules.syntax;

import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads tokens under any grammar, by finding every reading from each place and keeping the likeliest.
 *
 * <p>A reading costs more for each construct, and much more for a metavariable whose name suggests another sort, so
 * that people may name metavariables as they like.
 */
public final class Parser {
    public static final int MOST_TOKENS = 400;

    static final int CLOSED = Integer.MAX_VALUE;

    private static final int LOOSEST = -1;
    private static final int DEEPEST = 250;
    private static final long MOST_STEPS = 400_000;
    private static final int MOST_FORMS = 3;
    private static final int BUILT_IN = 4;
    private static final int MOST_PARTS = 5000;

    private static final Text TOO_LONG =
            new Text("a line of more than {0} symbols", "une ligne de plus de {0} symboles");
    private static final Text TOO_DEEP = new Text("this line nests too deeply", "cette ligne est trop imbriquée");
    private static final Text TOO_LARGE = new Text("a term of more than {0} parts", "un terme de plus de {0} parties");
    private static final Text LIKE = new Text("something of the form `{0}`", "quelque chose de la forme `{0}`");
    private static final Text A_JUDGEMENT =
            new Text("a judgement in one of the forms of the rules", "un jugement de l'une des formes des règles");
    private static final Text OR = new Text("` or `", "` ou `");

    /**
     * A term and where it ends.
     *
     * @param open the level of the loosest construct that ends it with an operand
     */
    public record Reading(Term term, int end, int open, int cost) {}

    private record Goal(Sort sort, int level, int start) {}

    private record Partial(List<Term> parts, int end, int open, int cost) {}

    private final Grammar grammar;
    private final List<Token> tokens;
    private final Leaves leaves;
    private final Position at;
    private final Budget budget = new Budget(Limits.GRADING.withSteps(MOST_STEPS));
    private final Map<Goal, List<Reading>> known = new HashMap<>();

    /** The goals of {@code known}, oldest first. */
    private final List<Goal> met = new ArrayList<>();

    /** The goals being read, and whether reading each has led back to it. */
    private final Map<Goal, Boolean> pending = new HashMap<>();

    private @Nullable Budget payer;
    private int furthest;

    private Parser(Grammar grammar, List<Token> tokens, Leaves leaves) {
        if (tokens.size() > MOST_TOKENS) {
            throw new Fault(Fault.Kind.LIMIT, tokens.get(0).position(), TOO_LONG.with(MOST_TOKENS));
        }
        this.grammar = grammar;
        this.tokens = tokens;
        this.leaves = leaves;
        this.at = tokens.isEmpty() ? Position.START : tokens.get(0).position();
    }

    /** Every word but a keyword is a metavariable. */
    public static Parser ofRules(Grammar grammar, List<Token> tokens) {
        return new Parser(grammar, tokens, new Leaves(grammar, tokens, true, Set.of()));
    }

    /** A word is a name of the language. It is a metavariable when it is an abbreviation, or no name can stand there. */
    public static Parser ofTerms(Grammar grammar, List<Token> tokens, Set<String> abbreviations) {
        return new Parser(grammar, tokens, new Leaves(grammar, tokens, false, abbreviations));
    }

    /** Charges its work to a budget that many lines share, as well as to its own. */
    public Parser chargedTo(Budget shared) {
        payer = shared;
        return this;
    }

    /** Throws a {@link Fault} unless all the tokens spell a term of that sort. */
    public Term whole(Sort sort) {
        return best(sort).orElseThrow(() -> failure(sort)).term();
    }

    /** The likeliest reading of all the tokens. */
    Optional<Reading> best(Sort sort) {
        return readings(sort, 0).stream()
                .filter(reading -> reading.end() == tokens.size())
                .min(Comparator.comparingInt(Reading::cost));
    }

    /** The terms of that sort that start at a token. */
    public List<Reading> readings(Sort sort, int start) {
        List<Reading> readings = read(sort, 0, start);
        readings.forEach(reading -> measure(reading.term(), 0));
        return readings;
    }

    /** Sugar can make a term far larger than its text, and those who get it walk it without paying. */
    private int measure(Term term, int height) {
        step();
        Budget.checkNesting(height, at);
        int size = 1;
        for (Term part : term.parts()) {
            size += measure(part, height + 1);
            if (size > MOST_PARTS) {
                throw new Fault(Fault.Kind.LIMIT, at, TOO_LARGE.with(MOST_PARTS));
            }
        }
        return size;
    }

    private void step() {
        budget.step(at);
        if (payer != null) {
            payer.step(at);
        }
    }

    /** Where the literal at an index of a production may end, when it starts at a token. */
    public List<Integer> endsOfLiteral(Production production, int index, int start) {
        return leaves.spellings(production, index, start).stream()
                .map(Leaves.Spelling::end)
                .toList();
    }

    public long stepsSpent() {
        return budget.stepsSpent();
    }

    /** A syntax error at the furthest token that any reading came to. */
    public Fault failure(Sort sort) {
        List<Text> forms = sort.kind() == Sort.Kind.NOTATION
                ? grammar.judgements().stream()
                        .filter(form -> !form.auxiliary())
                        .map(form -> Text.of(form.form().toString()))
                        .toList()
                : List.of(Text.of(sort.name()));
        Tokens rest = new Tokens(tokens);
        rest.reset(furthest);
        if (forms.size() > MOST_FORMS) {
            return rest.expected(A_JUDGEMENT);
        }
        return rest.expected(LIKE.with(forms.stream()
                .reduce((one, other) -> Text.join("", List.of(one, OR, other)))
                .orElse(Text.of("judgement …"))));
    }

    /** A sort that starts with itself by way of another is read again, until no reading is new or better. */
    private List<Reading> read(Sort sort, int level, int start) {
        Goal goal = new Goal(sort, level, start);
        List<Reading> earlier = known.putIfAbsent(goal, List.of());
        if (earlier != null || start == tokens.size()) {
            pending.replace(goal, true);
            return Objects.requireNonNullElse(earlier, List.of());
        }
        if (pending.size() >= DEEPEST) {
            throw new Fault(Fault.Kind.LIMIT, tokens.get(start).position(), TOO_DEEP);
        }
        met.add(goal);
        int mark = met.size();
        TreeMap<Long, Reading> found = new TreeMap<>();
        while (true) {
            pending.put(goal, false);
            long before = worth(found.values());
            grow(goal, found);
            List<Reading> readings = List.copyOf(found.values());
            known.put(goal, readings);
            if (!Boolean.TRUE.equals(pending.remove(goal)) || worth(readings) == before) {
                return readings;
            }
            List<Goal> since = met.subList(mark, met.size());
            since.stream().filter(other -> other.start() == start).forEach(known::remove);
            since.clear();
        }
    }

    /** Rises whenever a reading is added, or replaced by a cheaper one. */
    private static long worth(Collection<Reading> readings) {
        long worth = 0;
        for (Reading reading : readings) {
            worth += Integer.MAX_VALUE - reading.cost();
        }
        return worth;
    }

    /** Shorter readings come first, so each is at its best before it becomes an operand. */
    private void grow(Goal goal, NavigableMap<Long, Reading> found) {
        Consumer<Reading> keep = reading -> {
            step();
            furthest = Math.max(furthest, reading.end());
            found.merge(
                    key(reading.end(), reading.open()),
                    reading,
                    (old, other) -> other.cost() < old.cost() ? other : old);
        };
        operands(goal.sort(), goal.start(), keep);
        for (var left = found.firstEntry(); left != null; left = found.higherEntry(left.getKey())) {
            Reading operand = left.getValue();
            Partial begun = new Partial(List.of(operand.term()), operand.end(), CLOSED, operand.cost());
            for (Production production : goal.sort().productions()) {
                for (Production variant : production.variants()) {
                    if (variant.recursAt(0)
                            && variant.level() >= goal.level()
                            && operand.open() >= variant.leftLevel()
                            && operand.end() > goal.start()) {
                        follow(variant, 1, begun, keep);
                    }
                }
            }
        }
    }

    private static long key(int end, int open) {
        return ((long) end << Integer.SIZE) + open;
    }

    private void operands(Sort sort, int start, Consumer<Reading> keep) {
        leaves.read(sort.leaves(), start).ifPresent(keep);
        for (Production production : sort.productions()) {
            if (!production.recursAt(0)) {
                follow(production, 0, new Partial(List.of(), start, CLOSED, 0), keep);
            }
        }
        for (Sort included : sort.included()) {
            for (Reading reading : read(included, 0, start)) {
                int open = endsWith(reading.term(), sort) ? LOOSEST : CLOSED;
                keep.accept(new Reading(reading.term(), reading.end(), open, reading.cost() + 1));
            }
        }
        if (tokens.get(start).is("(") && sort.isGroupable()) {
            for (Reading inner : read(sort, 0, start + 1)) {
                if (inner.end() < tokens.size() && tokens.get(inner.end()).is(")")) {
                    keep.accept(new Reading(inner.term(), inner.end() + 1, CLOSED, inner.cost() + 1));
                }
            }
        }
    }

    /** As {@code v ::= fun x -> e} does for {@code e ::= v | e e}, where the body must take in what follows. */
    private static boolean endsWith(Term term, Sort sort) {
        if (!(term instanceof Term.Node node)) {
            return false;
        }
        List<Production.Item> items = node.production().items();
        return items.get(items.size() - 1) instanceof Production.Slot last
                && last.sort().equals(sort);
    }

    private void follow(Production production, int from, Partial begun, Consumer<Reading> keep) {
        step();
        if (production.items().get(from) instanceof Production.Literal
                && leaves.spellings(production, from, begun.end()).isEmpty()) {
            // Most productions fail here, before anything is allocated for them.
            return;
        }
        Collection<Partial> partials = List.of(begun);
        for (int index = from; index < production.items().size() && !partials.isEmpty(); index++) {
            Map<Long, Partial> longer = new TreeMap<>();
            Consumer<Partial> add = next -> longer.merge(
                    key(next.end(), next.open()), next, (old, other) -> other.cost() < old.cost() ? other : old);
            for (Partial partial : partials) {
                advance(production, index, partial, add);
            }
            partials = longer.values();
        }
        int cost = production.isConstructor() || production.sort().kind() == Sort.Kind.TREES ? 1 : BUILT_IN;
        for (Partial whole : partials) {
            List<Term> parts = new ArrayList<>(whole.parts());
            for (Sort blank : production.blanks()) {
                parts.add(new Term.Meta(leaves.blankAt(begun.end()) + ":" + parts.size(), blank));
            }
            keep.accept(
                    new Reading(production.build(List.copyOf(parts)), whole.end(), whole.open(), whole.cost() + cost));
        }
    }

    private void advance(Production production, int index, Partial partial, Consumer<Partial> next) {
        if (production.items().get(index) instanceof Production.Literal) {
            for (Leaves.Spelling spelling : leaves.spellings(production, index, partial.end())) {
                furthest = Math.max(furthest, spelling.end());
                next.accept(new Partial(partial.parts(), spelling.end(), CLOSED, partial.cost() + spelling.cost()));
            }
            return;
        }
        Sort slot = ((Production.Slot) production.items().get(index)).sort();
        boolean lastOperand = index == production.items().size() - 1 && production.recursAt(index);
        for (Reading reading : read(slot, lastOperand ? production.rightLevel() : 0, partial.end())) {
            step();
            List<Term> parts = new ArrayList<>(partial.parts());
            parts.add(reading.term());
            if (production.variantFor(parts).equals(production)) {
                int open = lastOperand ? Math.min(production.level(), reading.open()) : CLOSED;
                next.accept(new Partial(parts, reading.end(), open, partial.cost() + reading.cost()));
            }
        }
    }
}
