package grader.lang.rules.layout;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Parser;
import grader.lang.rules.syntax.Production;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the alternatives of a context as congruence rules. */
final class Contexts {
    private static final int LONGEST_HOLE = 3;
    private static final Text ONE_HOLE =
            new Text("a context with one `{0}` in it", "un contexte qui contient un seul `{0}`");

    private final Grammar.Context context;
    private final String name;
    private final Phrase phrase;
    private final List<Token> tokens;
    private final Sort sort;

    /**
     * Prepares to read what follows {@code ::=}.
     *
     * @param name what the text calls the context
     */
    Contexts(Grammar.Context context, String name, Phrase phrase) {
        this.context = context;
        this.name = name;
        this.phrase = phrase;
        this.tokens = phrase.tokens();
        this.sort = context.reduction().form().slots().get(0).sort();
    }

    /** A bar may also belong to an alternative, as in {@code match}, so each is the shortest that can be read. */
    void read(Consumer<Rule> rules, Consumer<Fault> faults) {
        for (int start = 0; start < tokens.size(); ) {
            int end = nextBar(start);
            if (!isHole(tokens.subList(start, end))) {
                Optional<Parser.Reading> alternative = phrase.readings(sort, start, tokens.size()).stream()
                        .filter(reading -> endsAlternative(reading.end()))
                        .min(Comparator.comparingInt(Parser.Reading::end).thenComparingInt(Parser.Reading::cost));
                try {
                    Parser.Reading reading = alternative.orElseThrow(() -> phrase.failure(sort));
                    end = nextBar(reading.end());
                    List<Term> conditions = phrase.premises(reading.end(), end).orElse(List.of());
                    rules.accept(congruence(reading.term(), conditions, tokens.subList(start, end)));
                } catch (Fault fault) {
                    faults.accept(fault);
                }
            }
            start = end + 1;
        }
    }

    private int nextBar(int from) {
        int bar = Lines.indexOf(tokens.subList(from, tokens.size()), "|");
        return bar < 0 ? tokens.size() : from + bar;
    }

    /** The hole however it is drawn, an ellipsis, or nothing at all. */
    private static boolean isHole(List<Token> alternative) {
        return alternative.size() <= 1
                || (alternative.size() <= LONGEST_HOLE
                        && alternative.stream().allMatch(token -> token.kind() == Token.Kind.SYMBOL || token.is("_")));
    }

    private boolean endsAlternative(int at) {
        int end = nextBar(at);
        return at == end
                || (Lines.hasRelation(tokens.subList(at, end))
                        && phrase.premises(at, end).isPresent());
    }

    /** From {@code E ::= op E e}: when {@code E -> E'}, then {@code op E e -> op E' e}. */
    private Rule congruence(Term alternative, List<Term> conditions, List<Token> written) {
        Term hole = new Term.Meta(name, sort);
        Term reduced = new Term.Meta(name + "'", sort);
        Map<String, Integer> uses = new HashMap<>();
        // In a grammar, two occurrences of a metavariable stand for any two terms.
        Term before = Terms.replace(alternative, term -> {
            if (!(term instanceof Term.Meta meta)) {
                return term;
            }
            int use = uses.merge(meta.name(), 1, Integer::sum);
            return meta.name().equals(name)
                    ? hole
                    : new Term.Meta(meta.name() + "'".repeat(use - 1) + (use > 1 ? "_" : ""), meta.sort());
        });
        if (uses.getOrDefault(name, 0) != 1) {
            throw new Tokens(written).expected(ONE_HOLE.with(name));
        }
        Term after = Terms.replace(before, term -> term.equals(hole) ? reduced : term);
        Production form = context.reduction().form();
        return new Rule(
                name,
                Lines.joined(List.of(new Term.Node(form, List.of(hole, reduced))), conditions),
                new Term.Node(form, List.of(before, after)),
                written.get(0).position());
    }
}
