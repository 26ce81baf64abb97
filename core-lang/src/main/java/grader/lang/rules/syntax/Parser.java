package grader.lang.rules.syntax;

import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Reads tokens under any grammar, by finding every reading from each place and keeping the likeliest.
 *
 * <p>A reading costs more for each construct, and much more for a metavariable whose name suggests another sort, so
 * that people may name metavariables as they like.
 */
public final class Parser {
    public static final int MOST_TOKENS = 400;

    private static final int CLOSED = Integer.MAX_VALUE;
    private static final int DEEPEST = 250;
    private static final long MOST_STEPS = 2_000_000;
    private static final int BUILT_IN = 4;
    private static final int ODD_SPELLING = 3;
    private static final int UNDECLARED = 5;
    private static final int OMITTED = 20;
    private static final int OTHER_SORT = 100;

    private static final Text TOO_LONG =
            new Text("a line of more than {0} symbols", "une ligne de plus de {0} symboles");
    private static final Text TOO_DEEP = new Text("this line nests too deeply", "cette ligne est trop imbriquée");
    private static final Text LIKE = new Text("something of the form `{0}`", "quelque chose de la forme `{0}`");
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
    private final Predicate<String> isMetavariable;
    private final Budget budget = new Budget(Limits.GRADING.withSteps(MOST_STEPS));
    private final Map<Goal, List<Reading>> known = new HashMap<>();
    private int furthest;
    private int depth;

    private Parser(Grammar grammar, List<Token> tokens, Predicate<String> isMetavariable) {
        if (tokens.size() > MOST_TOKENS) {
            throw new Fault(Fault.Kind.LIMIT, tokens.get(0).position(), TOO_LONG.with(MOST_TOKENS));
        }
        this.grammar = grammar;
        this.tokens = tokens;
        this.isMetavariable = isMetavariable;
    }

    /** Every word but a keyword is a metavariable. */
    public static Parser ofRules(Grammar grammar, List<Token> tokens) {
        return new Parser(grammar, tokens, word -> true);
    }

    /** A word is a name of the language. It is a metavariable when it is an abbreviation, or no name can stand there. */
    public static Parser ofTerms(Grammar grammar, List<Token> tokens, Set<String> abbreviations) {
        return new Parser(grammar, tokens, abbreviations::contains);
    }

    /** Throws a {@link Fault} unless all the tokens spell a term of that sort. */
    public Term whole(Sort sort) {
        return readings(sort, 0).stream()
                .filter(reading -> reading.end() == tokens.size())
                .min(Comparator.comparingInt(Reading::cost))
                .orElseThrow(() -> failure(sort))
                .term();
    }

    /** The terms of that sort that start at a token. */
    public List<Reading> readings(Sort sort, int start) {
        return read(sort, 0, start);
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
        return rest.expected(LIKE.with(forms.stream()
                .reduce((one, other) -> Text.join("", List.of(one, OR, other)))
                .orElse(Text.of(""))));
    }

    private List<Reading> read(Sort sort, int level, int start) {
        Goal goal = new Goal(sort, level, start);
        List<Reading> earlier = known.putIfAbsent(goal, List.of());
        if (earlier != null || start == tokens.size()) {
            return Objects.requireNonNullElse(earlier, List.of());
        }
        if (++depth > DEEPEST) {
            throw new Fault(Fault.Kind.LIMIT, tokens.get(start).position(), TOO_DEEP);
        }
        // Shorter readings come first, so each is at its best before it becomes an operand.
        TreeMap<Long, Reading> found = new TreeMap<>();
        Consumer<Reading> keep = reading -> {
            furthest = Math.max(furthest, reading.end());
            found.merge(
                    ((long) reading.end() << Integer.SIZE) + reading.open(),
                    reading,
                    (old, other) -> other.cost() < old.cost() ? other : old);
        };
        operands(sort, start, keep);
        for (var left = found.firstEntry(); left != null; left = found.higherEntry(left.getKey())) {
            for (Production production : sort.productions()) {
                Reading operand = left.getValue();
                if (production.recursAt(0)
                        && production.level() >= level
                        && operand.open() >= production.leftLevel()
                        && operand.end() > start) {
                    follow(
                            production,
                            1,
                            new Partial(List.of(operand.term()), operand.end(), CLOSED, operand.cost()),
                            keep);
                }
            }
        }
        depth--;
        known.put(goal, List.copyOf(found.values()));
        return List.copyOf(found.values());
    }

    private void operands(Sort sort, int start, Consumer<Reading> keep) {
        leaf(sort, start).ifPresent(keep);
        for (Production production : sort.productions()) {
            if (!production.recursAt(0)) {
                follow(production, 0, new Partial(List.of(), start, CLOSED, 0), keep);
            }
        }
        for (Sort included : sort.included()) {
            read(included, 0, start)
                    .forEach(reading ->
                            keep.accept(new Reading(reading.term(), reading.end(), CLOSED, reading.cost() + 1)));
        }
        if (tokens.get(start).is("(")) {
            for (Reading inner : read(sort, 0, start + 1)) {
                if (inner.end() < tokens.size() && tokens.get(inner.end()).is(")")) {
                    keep.accept(new Reading(inner.term(), inner.end() + 1, CLOSED, inner.cost() + 1));
                }
            }
        }
    }

    private void follow(Production production, int from, Partial begun, Consumer<Reading> keep) {
        budget.step(tokens.get(0).position());
        Collection<Partial> partials = List.of(begun);
        for (int index = from; index < production.items().size() && !partials.isEmpty(); index++) {
            Map<Long, Partial> longer = new TreeMap<>();
            for (Partial partial : partials) {
                advance(
                        production,
                        index,
                        partial,
                        next -> longer.merge(
                                ((long) next.end() << Integer.SIZE) + next.open(),
                                next,
                                (old, other) -> other.cost() < old.cost() ? other : old));
            }
            partials = longer.values();
        }
        int cost = production.isConstructor() || production.sort().kind() == Sort.Kind.TREES ? 1 : BUILT_IN;
        for (Partial whole : partials) {
            keep.accept(new Reading(production.build(whole.parts()), whole.end(), whole.open(), whole.cost() + cost));
        }
    }

    private void advance(Production production, int index, Partial partial, Consumer<Partial> next) {
        if (production.items().get(index) instanceof Production.Literal literal) {
            spelling(literal.text(), partial.end()).ifPresent(cost -> {
                furthest = Math.max(furthest, partial.end() + 1);
                next.accept(new Partial(partial.parts(), partial.end() + 1, CLOSED, partial.cost() + cost));
            });
            return;
        }
        Sort slot = ((Production.Slot) production.items().get(index)).sort();
        boolean lastOperand = index == production.items().size() - 1 && production.recursAt(index);
        for (Reading reading : read(slot, lastOperand ? production.rightLevel() : 0, partial.end())) {
            budget.step(tokens.get(0).position());
            List<Term> parts = new ArrayList<>(partial.parts());
            parts.add(reading.term());
            int open = lastOperand ? Math.min(production.level(), reading.open()) : CLOSED;
            next.accept(new Partial(parts, reading.end(), open, partial.cost() + reading.cost()));
        }
    }

    /** What it costs to take a token for a literal, if it can be. */
    private OptionalInt spelling(String literal, int at) {
        String text = at < tokens.size() ? tokens.get(at).text() : "";
        if (text.equals(literal)) {
            return OptionalInt.of(0);
        }
        boolean otherwise = text.equalsIgnoreCase(literal)
                || grammar.spellings.getOrDefault(literal, Set.of()).contains(text);
        return otherwise ? OptionalInt.of(ODD_SPELLING) : OptionalInt.empty();
    }

    private Optional<Reading> leaf(Sort sort, int start) {
        Token token = tokens.get(start);
        if (sort.kind() == Sort.Kind.NOTATION) {
            return Optional.empty();
        }
        if (token.is("_") || token.is("...") || token.is("□")) {
            // Each such blank is a metavariable of its own.
            return closed(
                    new Term.Meta(
                            token.text() + token.line() + ":" + token.position().column(), sort),
                    start + 1,
                    UNDECLARED);
        }
        if (sort.kind() == Sort.Kind.TABLES && token.is("⊢")) {
            return closed(Term.Table.EMPTY, start, OMITTED);
        }
        if (token.kind() == Token.Kind.WORD) {
            return grammar.keywords.contains(token.text()) ? Optional.empty() : word(sort, token.text(), start + 1);
        }
        int digits = token.is("-")
                        && start + 1 < tokens.size()
                        && !tokens.get(start + 1).spaced()
                ? start + 1
                : start;
        if (sort.kind() != Sort.Kind.INTEGERS || tokens.get(digits).kind() != Token.Kind.NUMBER) {
            return Optional.empty();
        }
        return closed(
                new Term.Int(new Tokens(tokens.subList(start, digits + 1)).integer()), digits + 1, digits - start);
    }

    private Optional<Reading> word(Sort sort, String word, int end) {
        boolean spellsKeyword = grammar.keywords.stream().anyMatch(word::equalsIgnoreCase)
                || grammar.spellings.values().stream().anyMatch(spellings -> spellings.contains(word));
        int doubt = spellsKeyword ? OTHER_SORT : 0;
        if (isMetavariable.test(word)) {
            int cost = grammar.sortOf(word)
                    .map(declared -> declared.equals(sort) ? 0 : OTHER_SORT)
                    .orElse(UNDECLARED);
            return closed(new Term.Meta(word, sort), end, cost + doubt);
        }
        if (sort.kind() == Sort.Kind.NAMES) {
            return closed(new Term.Name(word), end, doubt);
        }
        boolean suggested = grammar.sortOf(word).equals(Optional.of(sort));
        return closed(new Term.Meta(word, sort), end, (suggested ? OMITTED : OTHER_SORT) + doubt);
    }

    private static Optional<Reading> closed(Term term, int end, int cost) {
        return Optional.of(new Reading(term, end, CLOSED, cost));
    }
}
