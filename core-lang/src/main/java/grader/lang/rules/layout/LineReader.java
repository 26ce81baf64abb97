package grader.lang.rules.layout;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Parser;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import grader.lang.source.Position;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads single lines of one answer, under one budget. */
final class LineReader {
    private static final long MOST_STEPS = 3_000_000;

    private final Grammar grammar;
    private final Vocabulary vocabulary;
    private final Budget budget = new Budget(Limits.GRADING.withSteps(MOST_STEPS));
    private final Map<List<Token>, Phrase> phrases = new HashMap<>();

    LineReader(Grammar grammar, Vocabulary vocabulary) {
        this.grammar = grammar;
        this.vocabulary = vocabulary;
    }

    Phrase phrase(List<Token> line) {
        return phrases.computeIfAbsent(line, tokens -> new Phrase(grammar, tokens, budget));
    }

    /** Throws a {@link Fault} once the budget is spent. */
    void checkBudget(Position at) {
        budget.step(at);
    }

    List<Draft> rules(List<Token> line, List<Term> above) {
        if (line.size() > Parser.MOST_TOKENS || (!Lines.hasRelation(line) && Lines.indexOf(line, ":") < 0)) {
            return List.of();
        }
        List<Draft> found = new Statement(vocabulary, phrase(line)).rules(above);
        if (!found.isEmpty() || !lacksTurnstile(line)) {
            return found;
        }
        // As in `+ : int -> int -> int`, which holds in any environment.
        int start =
                Lines.closing(line, 0) > 1 && line.get(1).kind() == Token.Kind.WORD ? Lines.closing(line, 0) + 1 : 0;
        List<Token> completed = new ArrayList<>(line);
        completed.add(
                start, new Token(Token.Kind.SYMBOL, Lines.TURNSTILE, line.get(0).position(), true));
        return new Statement(vocabulary, phrase(completed))
                .rules(above).stream()
                        .filter(draft -> !vocabulary.isGeneral(draft.rule().conclusion()))
                        .toList();
    }

    /** None when the line is not made of premises. What else it holds goes to {@code asides}. */
    List<Term> premises(List<Token> line, List<Token> asides) {
        return line.size() > Parser.MOST_TOKENS || !Lines.mayState(line)
                ? List.of()
                : new Statement(vocabulary, phrase(line)).premises(asides).orElse(List.of());
    }

    List<Term> premises(List<Token> line) {
        return premises(line, new ArrayList<>());
    }

    /** Whether they are judgements about given constructs, which can stand alone. */
    boolean areAxioms(List<Term> terms) {
        return terms.stream().noneMatch(term -> term instanceof Term.Node node && vocabulary.isGeneral(node))
                && terms.get(0) instanceof Term.Node;
    }

    /** Whether the premises are about something that a line names. */
    boolean areAbout(List<Term> premises, List<Token> line) {
        List<Term> subjects = premises.stream()
                .map(premise -> premise instanceof Term.Node node
                        ? node.parts().get(grammar.formOf(node).subject())
                        : premise)
                .toList();
        return Vocabulary.metas(subjects).stream().anyMatch(meta -> Lines.indexOf(line, meta.name()) >= 0);
    }

    private boolean lacksTurnstile(List<Token> line) {
        return vocabulary.isLiteral(Lines.TURNSTILE)
                && line.size() < Parser.MOST_TOKENS
                && Lines.indexOf(line, Lines.TURNSTILE) < 0
                && line.stream().anyMatch(vocabulary::isKeyword);
    }
}
