package grader.lang.rules.layout;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the rules and contexts of a system's file, where every line must count. A fault does not stop the rest. */
public final class RuleReader {
    private static final Text A_CONCLUSION = new Text("a conclusion below the bar", "une conclusion sous la barre");

    private final Grammar grammar;
    private final Budget budget = new Budget(Limits.RUN);
    private final List<Rule> rules = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    /** Premises stand on the lines just above a bar. Any other line is a rule with no bar. */
    public RuleReader(Grammar grammar, List<List<Token>> lines) {
        this.grammar = grammar;
        int at = 0;
        while (at < lines.size()) {
            int end = endOfRule(lines, at);
            try {
                read(lines.subList(at, end));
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
        int firstLine = lines.get(start).get(0).line();
        for (int at = start; at < lines.size() && lines.get(at).get(0).line() == firstLine + at - start; at++) {
            if (barOf(lines.get(at)).isPresent()) {
                return Math.min(lines.size(), at + 2);
            }
        }
        return end;
    }

    private void read(List<List<Token>> lines) {
        Optional<Grammar.Context> context = contextOf(lines.get(0));
        if (context.isPresent()) {
            List<Token> tokens = lines.stream().flatMap(List::stream).skip(2).toList();
            new Contexts(context.get(), context.get().name(), new Phrase(grammar, tokens, budget))
                    .read(rules::add, faults::add);
            return;
        }
        List<Token> last = lines.get(lines.size() - 1);
        if (barOf(last).isPresent()) {
            throw new Tokens(last).expected(A_CONCLUSION);
        }
        List<Term> premises = new ArrayList<>();
        String name = "";
        for (List<Token> line : lines.subList(0, lines.size() - 1)) {
            Optional<Bar> bar = barOf(line);
            if (bar.isPresent()) {
                name = Lines.nameOf(bar.get().after(line));
            } else {
                Phrase phrase = new Phrase(grammar, line, budget);
                premises.addAll(phrase.premises(0, line.size()).orElseThrow(() -> phrase.failure(grammar.premise())));
            }
        }
        Phrase phrase = new Phrase(grammar, last, budget);
        Rule rule = phrase.conclusion(0, last.size()).orElseThrow(() -> phrase.failure(grammar.judgement()));
        rules.add(new Rule(name, Lines.joined(premises, rule.premises()), rule.conclusion(), rule.at()));
    }

    private Optional<Grammar.Context> contextOf(List<Token> line) {
        return grammar.contexts().stream()
                .filter(context -> line.size() > 1
                        && line.get(1).is("::=")
                        && line.get(0).text().equals(context.name()))
                .findFirst();
    }

    private static Optional<Bar> barOf(List<Token> line) {
        return Bar.in(line).stream().filter(bar -> bar.from() == 0).findFirst();
    }
}
