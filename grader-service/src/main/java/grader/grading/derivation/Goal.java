package grader.grading.derivation;

import grader.lang.rules.RuleSystem;
import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What is to be derived.
 *
 * @param judgement with an unknown for each part that the student must find
 * @param names those that it uses as names of the language
 */
record Goal(String text, Term.Node judgement, Set<String> names, Abbreviations abbreviations) {
    private static final Pattern OPEN = Pattern.compile("\\?");

    /** The judgement may take several lines, and be followed by lines that start with {@code where}. */
    static Goal read(Grammar grammar, String text, Budget budget) {
        Abbreviations abbreviations = new Abbreviations(grammar, Set.of(), budget);
        List<Token> tokens = new ArrayList<>();
        for (List<Token> line : RuleSystem.lines(OPEN.matcher(text).replaceAll("_"))) {
            tokens.addAll(line.get(0).is("where") ? abbreviations.takeFrom(line) : line);
        }
        Term written = abbreviations.expand(abbreviations.parser(tokens).whole(grammar.judgement()), Position.START);
        Term opened = Terms.replace(
                written,
                part -> part instanceof Term.Meta meta && Forms.isBlank(meta)
                        ? new Term.Unknown(List.of(meta.sort()))
                        : part);
        Term.Node judgement = (Term.Node)
                new Filler(new Solver(new RuleSystem(grammar, List.of()), 1, budget)).fill(opened, Term.Table.EMPTY);
        Set<String> names = Terms.all(written)
                .filter(Term.Name.class::isInstance)
                .map(name -> ((Term.Name) name).text())
                .collect(Collectors.toUnmodifiableSet());
        return new Goal(text, judgement, names, abbreviations);
    }
}
