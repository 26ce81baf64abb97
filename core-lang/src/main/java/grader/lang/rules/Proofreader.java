package grader.lang.rules;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Refuses, in an author's file, what is forgiven in a student's: there a guess would change everybody's marks. */
record Proofreader(Grammar grammar) {
    private static final Text UNDECLARED = new Text(
            "`{0}` is neither a keyword nor a declared metavariable",
            "`{0}` n'est ni un mot-clé ni une métavariable déclarée");
    private static final Text MISPLACED = new Text(
            "`{0}` is of the sort `{1}`, but stands where the sort `{2}` is expected",
            "`{0}` est de la sorte `{1}`, mais figure là où l'on attend la sorte `{2}`");
    private static final Text ADRIFT = new Text(
            "put this line just above the next bar if it is a premise, or else give it a bar of its own",
            "placez cette ligne juste au-dessus de la barre suivante si c'est une prémisse, sinon donnez-lui sa barre");
    private static final Pattern BAR = Pattern.compile("[-_=─━═‾¯]{3}.*");

    void check(List<List<Token>> lines, List<Rule> rules) {
        Set<String> contexts =
                grammar.contexts().stream().map(Grammar.Context::name).collect(toSet());
        Set<Position> conclusions = new HashSet<>();
        for (Rule rule : rules) {
            if (!contexts.contains(rule.name())) {
                conclusions.add(rule.at());
                rule.premises().forEach(premise -> checkMetavariables(premise, rule, lines));
                checkMetavariables(rule.conclusion(), rule, lines);
            }
        }
        for (int at = 0; at + 1 < lines.size(); at++) {
            Position start = lines.get(at).get(0).position();
            boolean barless = conclusions.contains(start) && (at == 0 || !isBar(lines.get(at - 1)));
            if (barless && isBar(lines.get(at + 1))) {
                throw new Fault(Fault.Kind.SYNTAX, start, ADRIFT);
            }
        }
    }

    private static boolean isBar(List<Token> line) {
        return BAR.matcher(line.stream().map(Token::text).collect(joining())).matches();
    }

    private void checkMetavariables(Term term, Rule rule, List<List<Token>> lines) {
        for (Term part : Terms.all(term).toList()) {
            // A blank's name holds its line and column.
            if (part instanceof Term.Meta meta && !meta.name().contains(":")) {
                Sort declared = grammar.sortOf(meta.name())
                        .orElseThrow(() -> mistake(meta, rule, lines, UNDECLARED.with(meta.name())));
                if (!declared.includes(meta.sort()) && !meta.sort().includes(declared)) {
                    throw mistake(
                            meta,
                            rule,
                            lines,
                            MISPLACED.with(
                                    meta.name(), declared.name(), meta.sort().name()));
                }
            }
        }
    }

    /** At the last use of the metavariable up to the rule's conclusion. */
    private static Fault mistake(Term.Meta meta, Rule rule, List<List<Token>> lines, Text reason) {
        Position at = lines.stream()
                .flatMap(List::stream)
                .filter(token ->
                        token.line() <= rule.at().line() && token.text().equals(meta.name()))
                .map(Token::position)
                .reduce(rule.at(), (earlier, later) -> later);
        return new Fault(Fault.Kind.SYNTAX, at, reason);
    }
}
