package grader.grading.derivation;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Judgement;
import grader.lang.rules.syntax.Parser;
import grader.lang.rules.syntax.Production;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a judgement whose environments may be left out, along with the punctuation around them. */
final class JudgementReader {
    private static final int MOST_READINGS = 4;
    private static final int OMISSION = 10;
    private static final int UNPUNCTUATED = 2;

    /** Past this, a reading takes more words for unknowns than the likeliest does. */
    private static final int MOST_DOUBT = 90;

    private static final Set<String> PUNCTUATION = Set.of("⊢", ",", ";", "/", "|", "(", ")", "⟨", "⟩", "<", ">");

    private record Partial(List<Term> parts, int end, int cost, boolean omits, boolean unpunctuated) {
        Partial with(Term part, int newEnd, int price) {
            List<Term> longer = Stream.concat(parts.stream(), Stream.of(part)).toList();
            return new Partial(longer, newEnd, cost + price, omits || newEnd == end, unpunctuated);
        }
    }

    private final Grammar grammar;
    private final List<Token> tokens;
    private final Parser parser;

    JudgementReader(Grammar grammar, List<Token> tokens, Parser parser) {
        this.grammar = grammar;
        this.tokens = tokens;
        this.parser = parser;
    }

    /** The likeliest first. There are several when it is not clear which environment was left out. */
    List<Term> readings() {
        List<Parser.Reading> found = new ArrayList<>();
        if (!tokens.get(0).is("⊢")) {
            found.addAll(parser.readings(grammar.judgement(), 0));
        }
        grammar.judgements().stream()
                .map(Judgement::form)
                .filter(Production::isConstructor)
                .forEach(form -> found.addAll(readings(form)));
        found.removeIf(reading -> reading.end() < tokens.size());
        found.sort(Comparator.comparingInt(Parser.Reading::cost));
        Map<String, Integer> kept = new HashMap<>();
        return found.stream()
                .filter(reading -> reading.cost() <= found.get(0).cost() + MOST_DOUBT)
                .map(Parser.Reading::term)
                .distinct()
                .filter(term -> kept.merge(((Term.Node) term).production().shape(), 1, Integer::sum) <= MOST_READINGS)
                .toList();
    }

    private List<Parser.Reading> readings(Production form) {
        List<Partial> partials = List.of(new Partial(List.of(), 0, 0, false, false));
        for (int index = 0; index < form.items().size(); index++) {
            int item = index;
            Map<Integer, Integer> kept = new HashMap<>();
            partials = partials.stream()
                    .flatMap(partial -> advance(partial, form, item).stream())
                    .sorted(Comparator.comparingInt(Partial::cost))
                    .toList();
            partials = partials.stream()
                    .filter(partial -> kept.merge(partial.end(), 1, Integer::sum) <= MOST_READINGS)
                    .toList();
        }
        return partials.stream()
                .filter(partial -> partial.omits() || !partial.unpunctuated())
                .map(whole -> new Parser.Reading(new Term.Node(form, whole.parts()), whole.end(), 0, whole.cost()))
                .toList();
    }

    private List<Partial> advance(Partial partial, Production form, int index) {
        List<Partial> longer = new ArrayList<>();
        Production.Item item = form.items().get(index);
        int at = partial.end();
        if (item instanceof Production.Literal literal) {
            for (int end : parser.endsOfLiteral(form, index, at)) {
                int cost = partial.cost() + (end == at ? OMISSION : 0);
                longer.add(new Partial(partial.parts(), end, cost, partial.omits(), partial.unpunctuated()));
            }
            if (PUNCTUATION.contains(literal.text())) {
                longer.add(new Partial(partial.parts(), at, partial.cost() + UNPUNCTUATED, partial.omits(), true));
            }
        } else if (item instanceof Production.Slot slot) {
            parser.readings(slot.sort(), at).stream()
                    .filter(reading -> reading.end() > at)
                    .forEach(reading -> longer.add(partial.with(reading.term(), reading.end(), reading.cost())));
            if (Forms.isContext(form, partial.parts().size())) {
                longer.add(partial.with(Forms.blank(slot.sort(), partial.parts().size()), at, OMISSION));
            }
        }
        return longer;
    }
}
