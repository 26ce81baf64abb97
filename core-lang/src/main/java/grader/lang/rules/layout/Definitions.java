package grader.lang.rules.layout;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Symbols;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads the lines of an answer that give a grammar: contexts, reminders, and sorts of the student's own. */
final class Definitions {
    private static final Set<String> LOOSER_SIGNS = Set.of(":=", "=", ":");

    private static final Text WORDS = new Text("this context has words in it", "ce contexte contient des mots");

    private final Grammar grammar;
    private final Vocabulary vocabulary;
    private final LineReader reader;
    private final Set<String> ownSorts = new HashSet<>();

    Definitions(Grammar grammar, Vocabulary vocabulary, LineReader reader) {
        this.grammar = grammar;
        this.vocabulary = vocabulary;
        this.reader = reader;
    }

    /** Tells whether the line is a definition. */
    boolean read(List<Token> line, Consumer<Rule> rules, Consumer<Fault> faults) {
        boolean looser = line.size() > 2
                && isContext(line.get(0))
                && (LOOSER_SIGNS.contains(line.get(1).text())
                        || (line.get(1).is("->")
                                && Set.of("...", "□").contains(line.get(2).text())));
        int sign = looser ? 1 : Lines.indexOf(line, "::=");
        if (sign < 1) {
            return false;
        }
        String name = line.get(sign - 1).text();
        if (vocabulary.isDeclared(name)) {
            return true;
        }
        if (!grammar.contexts().isEmpty() && Character.isUpperCase(name.charAt(0)) && !name.equals("V")) {
            readContext(line.subList(sign + 1, line.size()), name, rules, faults);
        } else {
            ownSorts.add(name);
        }
        return true;
    }

    /** The contexts in a line such as "New context: match E with …", when it holds nothing else. */
    List<Rule> unannounced(List<Token> line) {
        List<Rule> rules = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        List<Token> rest = line.subList(Lines.indexOf(line, ":") + 1, line.size());
        rest.stream()
                .filter(this::isContext)
                .findFirst()
                .ifPresent(name -> readContext(rest, name.text(), rules::add, faults::add));
        return faults.isEmpty() ? rules : List.of();
    }

    private void readContext(List<Token> alternatives, String name, Consumer<Rule> rules, Consumer<Fault> faults) {
        Phrase phrase = reader.phrase(withoutComments(alternatives, name));
        Consumer<Rule> unlessProse = rule -> {
            if (vocabulary.isProse(rule.conclusion().parts().subList(0, 1))) {
                faults.accept(new Fault(Fault.Kind.SYNTAX, rule.at(), WORDS));
            } else {
                rules.accept(rule);
            }
        };
        new Contexts(grammar.contexts().get(0), name, phrase).read(unlessProse, faults);
    }

    /** Whether it has a metavariable that the student defined, as in {@code v ::= n}, and that was read as any term. */
    boolean usesOwnSort(Rule rule) {
        return Vocabulary.metas(rule.terms()).stream().anyMatch(meta -> ownSorts.contains(Symbols.stem(meta.name())));
    }

    /** Whether it is the rule {@code E[e] -> E[e']}, which every context has already. */
    boolean fillsContext(List<Token> line) {
        return IntStream.range(3, line.size())
                .anyMatch(at -> isContext(line.get(at - 3))
                        && !line.get(at - 2).spaced()
                        && line.get(at - 1).kind() == Token.Kind.WORD
                        && Lines.closing(line.subList(at - 2, at + 1), 0) == 2);
    }

    private boolean isContext(Token token) {
        return grammar.contexts().stream().anyMatch(context -> context.name().equals(token.text()));
    }

    /** Drops from each alternative the words that follow it, and the final full stop. */
    private List<Token> withoutComments(List<Token> alternatives, String context) {
        List<Token> kept = new ArrayList<>();
        boolean comment = false;
        for (int at = 0; at < alternatives.size(); at++) {
            Token token = alternatives.get(at);
            Token word = token.is("(") && at + 1 < alternatives.size() ? alternatives.get(at + 1) : token;
            boolean wordy =
                    word.kind() == Token.Kind.WORD && !vocabulary.isKeyword(word) && vocabulary.isWordy(word.text());
            boolean setOff = at > 0 && (token.is("(") || Lines.isAfterAGap(alternatives, at));
            boolean dashes = token.is("-")
                    && at + 1 < alternatives.size()
                    && alternatives.get(at + 1).is("-");
            boolean stop = dashes || (token.is(".") && at == alternatives.size() - 1);
            comment = !token.is("|") && (comment || stop || (wordy && setOff && !word.is(context)));
            if (!comment) {
                kept.add(token);
            }
        }
        return kept;
    }
}
