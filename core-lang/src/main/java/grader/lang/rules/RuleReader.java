package grader.lang.rules;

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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads rules as a blackboard has them, and contexts. What cannot be read does not stop the rest. */
public final class RuleReader {
    private static final int SHORTEST_BAR = 3;
    private static final Pattern BAR = Pattern.compile("[-_=─━═‾¯]+");
    private static final Set<String> CONDITIONAL =
            Set.of("if", "si", "when", "where", "with", "avec", "ou", "pour", "for");
    private static final Set<String> SEPARATORS = Set.of(",", ";", "and", "et", "&", "∧");

    private static final Text A_CONCLUSION = new Text("a conclusion below the bar", "une conclusion sous la barre");
    private static final Text ONE_HOLE =
            new Text("a context with one `{0}` in it", "un contexte qui contient un seul `{0}`");

    private final Grammar grammar;
    private final List<Rule> rules = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    /** Premises stand on the lines just above a bar. Any other line is a rule with no bar. */
    public RuleReader(Grammar grammar, List<List<Token>> lines) {
        this.grammar = grammar;
        int at = 0;
        while (at < lines.size()) {
            int from = at;
            int end = endOfRule(lines, at);
            try {
                read(lines.subList(from, end));
            } catch (Fault fault) {
                faults.add(fault);
            }
            at = end;
        }
    }

    public List<Rule> rules() {
        return rules;
    }

    public List<Fault> faults() {
        return faults;
    }

    private int endOfRule(List<List<Token>> lines, int start) {
        int end = start + 1;
        if (contextOf(lines.get(start)).isPresent()) {
            while (end < lines.size() && lines.get(end).get(0).is("|")) {
                end++;
            }
            return end;
        }
        for (int at = start;
                at < lines.size()
                        && lines.get(at).get(0).line()
                                == lines.get(start).get(0).line() + at - start;
                at++) {
            if (barLength(lines.get(at)) > 0) {
                return Math.min(lines.size(), at + 2);
            }
        }
        return end;
    }

    private void read(List<List<Token>> lines) {
        Optional<Grammar.Context> context = contextOf(lines.get(0));
        if (context.isPresent()) {
            List<Token> tokens = lines.stream().flatMap(List::stream).toList();
            alternatives(tokens.subList(2, tokens.size()), context.get());
            return;
        }
        List<Token> last = lines.get(lines.size() - 1);
        if (barLength(last) > 0) {
            throw new Tokens(last).expected(A_CONCLUSION);
        }
        List<Term> premises = new ArrayList<>();
        String name = "";
        for (List<Token> line : lines.subList(0, lines.size() - 1)) {
            int bar = barLength(line);
            if (bar == 0) {
                premises.addAll(premises(line));
            } else {
                name = line.subList(bar, line.size()).stream()
                        .map(Token::text)
                        .filter(text -> !text.matches("[()\\[\\]]"))
                        .collect(Collectors.joining());
            }
        }
        rules.add(conclude(name, premises, last));
    }

    /** A conclusion may have side conditions after it, as in {@code … if n ≠ 0}. */
    private Rule conclude(String name, List<Term> premises, List<Token> line) {
        Parser parser = Parser.ofRules(grammar, line);
        Optional<Sequence> best = Optional.empty();
        for (Parser.Reading conclusion : parser.readings(grammar.judgement(), 0)) {
            int end = conclusion.end();
            Optional<Sequence> rest = end == line.size()
                    ? Optional.of(new Sequence(List.of(), 0))
                    : Optional.of(end)
                            .filter(at -> CONDITIONAL.contains(line.get(at).folded()))
                            .flatMap(at -> sequence(parser, line, at + 1, new HashMap<>()));
            best = cheaper(best, rest.map(conditions -> conditions.after(conclusion, 0)));
        }
        List<Term> terms =
                best.orElseThrow(() -> parser.failure(grammar.judgement())).terms();
        premises.addAll(terms.subList(1, terms.size()));
        return new Rule(name, premises, (Term.Node) terms.get(0), line.get(0).position());
    }

    private List<Term> premises(List<Token> line) {
        Parser parser = Parser.ofRules(grammar, line);
        return sequence(parser, line, 0, new HashMap<>())
                .orElseThrow(() -> parser.failure(grammar.premise()))
                .terms();
    }

    private record Sequence(List<Term> terms, int cost) {
        Sequence after(Parser.Reading first, int doubt) {
            return new Sequence(
                    Stream.concat(Stream.of(first.term()), terms.stream()).toList(), cost + first.cost() + doubt);
        }
    }

    /** Premises side by side. They are best cut at a separator or a wide gap. */
    private Optional<Sequence> sequence(
            Parser parser, List<Token> line, int start, Map<Integer, Optional<Sequence>> known) {
        if (known.containsKey(start)) {
            return known.get(start);
        }
        Optional<Sequence> best = Optional.empty();
        for (Parser.Reading premise : parser.readings(grammar.premise(), start)) {
            int end = premise.end();
            if (end == line.size()) {
                best = cheaper(best, Optional.of(new Sequence(List.of(), 0).after(premise, 0)));
            } else {
                boolean separated = SEPARATORS.contains(line.get(end).folded());
                int doubt = separated || isAfterAGap(line, end) ? 0 : Parser.MOST_TOKENS;
                best = cheaper(
                        best,
                        sequence(parser, line, separated ? end + 1 : end, known)
                                .map(rest -> rest.after(premise, doubt)));
            }
        }
        known.put(start, best);
        return best;
    }

    private static boolean isAfterAGap(List<Token> line, int at) {
        Token before = line.get(at - 1);
        return line.get(at).position().column()
                > before.position().column() + before.text().length() + 1;
    }

    private static Optional<Sequence> cheaper(Optional<Sequence> one, Optional<Sequence> other) {
        return Stream.concat(one.stream(), other.stream()).min(Comparator.comparingInt(Sequence::cost));
    }

    private Optional<Grammar.Context> contextOf(List<Token> line) {
        return grammar.contexts().stream()
                .filter(context -> line.size() > 1
                        && line.get(1).is("::=")
                        && line.get(0).text().equals(context.name()))
                .findFirst();
    }

    /** A bar may also belong to an alternative, as in {@code match}, so each is the shortest that can be read. */
    private void alternatives(List<Token> tokens, Grammar.Context context) {
        Sort sort = context.reduction().form().slots().get(0).sort();
        Parser parser = Parser.ofRules(grammar, tokens);
        for (int start = tokens.isEmpty() || !tokens.get(0).is("|") ? 0 : 1; start < tokens.size(); ) {
            Parser.Reading alternative = parser.readings(sort, start).stream()
                    .filter(reading -> reading.end() == tokens.size()
                            || tokens.get(reading.end()).is("|"))
                    .min(Comparator.comparingInt(Parser.Reading::end).thenComparingInt(Parser.Reading::cost))
                    .orElseThrow(() -> parser.failure(sort));
            if (!(alternative.term() instanceof Term.Meta)) {
                rules.add(congruence(alternative.term(), context, sort, tokens.subList(start, alternative.end())));
            }
            start = alternative.end() + 1;
        }
    }

    /** From {@code E ::= op E e}: when {@code E -> E'}, then {@code op E e -> op E' e}. */
    private Rule congruence(Term alternative, Grammar.Context context, Sort sort, List<Token> tokens) {
        Term hole = new Term.Meta(context.name(), sort);
        Term reduced = new Term.Meta(context.name() + "'", sort);
        Map<String, Integer> uses = new HashMap<>();
        // In a grammar, two occurrences of a metavariable stand for any two terms.
        Term before = Terms.replace(alternative, term -> {
            if (!(term instanceof Term.Meta meta)) {
                return term;
            }
            int use = uses.merge(meta.name(), 1, Integer::sum);
            return meta.name().equals(context.name())
                    ? hole
                    : new Term.Meta(meta.name() + "'".repeat(use - 1) + (use > 1 ? "_" : ""), meta.sort());
        });
        if (uses.getOrDefault(context.name(), 0) != 1) {
            throw new Tokens(tokens).expected(ONE_HOLE.with(context.name()));
        }
        Term after = Terms.replace(before, term -> term.equals(hole) ? reduced : term);
        Production form = context.reduction().form();
        return new Rule(
                context.name(),
                List.of(new Term.Node(form, List.of(hole, reduced))),
                new Term.Node(form, List.of(before, after)),
                tokens.get(0).position());
    }

    /** How many tokens the bar that starts a line takes, or 0. */
    private static int barLength(List<Token> line) {
        int tokens = 0;
        int width = 0;
        while (tokens < line.size()
                && BAR.matcher(line.get(tokens).text()).matches()
                && (tokens == 0 || !line.get(tokens).spaced())) {
            width += line.get(tokens++).text().length();
        }
        return width >= SHORTEST_BAR ? tokens : 0;
    }
}
