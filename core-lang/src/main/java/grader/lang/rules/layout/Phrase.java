package grader.lang.rules.layout;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Parser;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Token;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads parts of one line as premises or as a conclusion. */
final class Phrase {
    private record Span(int start, int end) {}

    private record Sequence(List<Term> terms, int cost) {
        static final Sequence EMPTY = new Sequence(List.of(), 0);

        Sequence after(Parser.Reading first, int doubt) {
            return new Sequence(Lines.joined(List.of(first.term()), terms), cost + first.cost() + doubt);
        }
    }

    private final Grammar grammar;
    private final List<Token> line;
    private final Parser parser;
    private final Budget budget;
    private final Map<Span, Optional<Sequence>> known = new HashMap<>();

    Phrase(Grammar grammar, List<Token> line, Budget budget) {
        this.grammar = grammar;
        this.line = line;
        this.parser = Parser.ofRules(grammar, line);
        this.budget = budget;
    }

    List<Token> tokens() {
        return line;
    }

    Optional<List<Term>> premises(int start, int end) {
        return sequence(start, end).map(Sequence::terms);
    }

    /** A conclusion, with the premises that follow it, as in {@code … if n ≠ 0}. */
    Optional<Rule> conclusion(int start, int end) {
        Optional<Sequence> best = Optional.empty();
        for (Parser.Reading conclusion : readings(grammar.judgement(), start, end)) {
            int next = conclusion.end();
            boolean introduced = next < end
                    && (Lines.CONDITIONALS.contains(line.get(next).folded())
                            || line.get(next).is("←")
                            || line.get(next).is("≤"));
            Optional<Sequence> rest = sequence(introduced ? next + 1 : next, end)
                    .filter(others -> introduced
                            ? !others.terms().isEmpty()
                            : others.terms().stream().allMatch(Term.Call.class::isInstance));
            best = cheaper(best, rest.map(others -> others.after(conclusion, doubtAt(next, end))));
        }
        return best.map(Sequence::terms)
                .map(terms -> new Rule(
                        "",
                        terms.subList(1, terms.size()),
                        (Term.Node) terms.get(0),
                        line.get(start).position()));
    }

    List<Parser.Reading> readings(Sort sort, int start, int end) {
        long before = parser.stepsSpent();
        try {
            return start >= end
                    ? List.of()
                    : parser.readings(sort, start).stream()
                            .filter(reading -> reading.end() <= end)
                            .toList();
        } finally {
            budget.spend(1 + parser.stepsSpent() - before, line.get(0).position());
        }
    }

    Fault failure(Sort sort) {
        return parser.failure(sort);
    }

    private Optional<Sequence> sequence(int start, int end) {
        if (start >= end) {
            return Optional.of(Sequence.EMPTY);
        }
        Span span = new Span(start, end);
        if (known.containsKey(span)) {
            return known.get(span);
        }
        Optional<Sequence> best = Lines.isConnective(line.get(start)) ? sequence(start + 1, end) : Optional.empty();
        if (Lines.closing(line, start) == end - 1 && end - start > 2) {
            best = cheaper(best, sequence(start + 1, end - 1));
        }
        for (Parser.Reading premise : readings(grammar.premise(), start, end)) {
            int doubt = doubtAt(premise.end(), end);
            best = cheaper(best, sequence(premise.end(), end).map(rest -> rest.after(premise, doubt)));
        }
        known.put(span, best);
        return best;
    }

    /** Premises side by side are best cut at a separator or a wide gap. */
    private int doubtAt(int cut, int end) {
        boolean clear = cut == end || Lines.isConnective(line.get(cut)) || Lines.isAfterAGap(line, cut);
        return clear ? 0 : Parser.MOST_TOKENS;
    }

    private static Optional<Sequence> cheaper(Optional<Sequence> one, Optional<Sequence> other) {
        return Stream.concat(one.stream(), other.stream()).min(Comparator.comparingInt(Sequence::cost));
    }
}
