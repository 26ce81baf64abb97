package grader.lang.rules;

import grader.lang.rules.layout.RuleReader;
import grader.lang.rules.proof.Search;
import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.GrammarReader;
import grader.lang.rules.syntax.Parser;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Symbols;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Budget;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.List;
import java.util.Set;

/** A grammar, and rules over it. Immutable. */
public record RuleSystem(Grammar grammar, List<Rule> rules) {
    public RuleSystem {
        rules = List.copyOf(rules);
    }

    /** Throws a {@link Fault} for the first thing that is wrong with the text. */
    public static RuleSystem read(String text) {
        GrammarReader declarations = new GrammarReader(lines(text));
        RuleReader reader = new RuleReader(declarations.grammar(), declarations.others());
        if (!reader.faults().isEmpty()) {
            throw reader.faults().get(0);
        }
        new Proofreader(declarations.grammar()).check(declarations.others(), reader.rules());
        return new RuleSystem(declarations.grammar(), reader.rules());
    }

    /** The symbols of each line that has any. */
    public static List<List<Token>> lines(String text) {
        return new Tokens(Symbols.read(text)).lines().stream().map(Tokens::rest).toList();
    }

    /** Reads a term, a judgement or a condition about names of the language. A blank {@code _} is a metavariable. */
    public Term parse(Sort sort, String text) {
        return Parser.ofTerms(grammar, Symbols.read(text), Set.of()).whole(sort);
    }

    /** Looks for derivations of a judgement that are at most so high. */
    public Search search(Term goal, int deepest, Budget budget) {
        return new Search(grammar, judgement -> rules, List.of(goal), deepest, budget);
    }
}
