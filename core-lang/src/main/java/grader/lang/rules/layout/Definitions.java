package grader.lang.rules.layout;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Symbols;
import grader.lang.source.Fault;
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
                && LOOSER_SIGNS.contains(line.get(1).text());
        int sign = looser ? 1 : Lines.indexOf(line, "::=");
        if (sign < 1) {
            return false;
        }
        String name = line.get(sign - 1).text();
        if (vocabulary.isDeclared(name)) {
            return true;
        }
        if (!grammar.contexts().isEmpty() && Character.isUpperCase(name.charAt(0)) && !name.equals("V")) {
            List<Token> alternatives = withoutComments(line.subList(sign + 1, line.size()), name);
            new Contexts(grammar.contexts().get(0), name, reader.phrase(alternatives)).read(rules, faults);
        } else {
            ownSorts.add(name);
        }
        return true;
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
            boolean stop = token.is(".") && at == alternatives.size() - 1;
            comment = !token.is("|") && (comment || stop || (wordy && setOff && !word.is(context)));
            if (!comment) {
                kept.add(token);
            }
        }
        return kept;
    }
}
