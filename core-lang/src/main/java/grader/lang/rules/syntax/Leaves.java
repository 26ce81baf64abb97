package grader.lang.rules.syntax;

import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the tokens of a line can be by themselves, and what each such guess costs a {@link Parser}. */
final class Leaves {
    private static final int NARROWER = 2;
    private static final int NEGATIVE = 2;
    private static final int ODD_SPELLING = 3;
    private static final int UNDECLARED = 5;
    private static final int NO_SUBSCRIPT = 10;
    private static final int OMITTED = 20;
    private static final int OTHER_SORT = 100;

    /** One way to find a literal. */
    record Spelling(int end, int cost) {}

    private final Grammar grammar;
    private final List<Token> tokens;
    private final boolean inRule;
    private final Set<String> abbreviations;

    Leaves(Grammar grammar, List<Token> tokens, boolean inRule, Set<String> abbreviations) {
        this.grammar = grammar;
        this.tokens = tokens;
        this.inRule = inRule;
        this.abbreviations = abbreviations;
    }

    /** The ways in which the literal at an index of a production can start at a token. */
    List<Spelling> spellings(Production production, int index, int at) {
        String literal = ((Production.Literal) production.items().get(index)).text();
        if (index > 0
                && grammar.subscripts.contains(literal)
                && production.items().get(index - 1).equals(new Production.Literal("⊢"))) {
            return subscript(literal, at);
        }
        String text = textAt(at);
        if (text.equals(literal)) {
            boolean ofANumber =
                    !grammar.signed.isEmpty() && isSign(at) && tokens.get(at).spaced();
            return ofANumber ? List.of() : List.of(new Spelling(at + 1, 0));
        }
        return grammar.spells(text, literal) ? List.of(new Spelling(at + 1, ODD_SPELLING)) : List.of();
    }

    /** As in {@code ⊢expr}, {@code ⊢_expr} or <code>⊢_{expr}</code>. It may also be left out. */
    private List<Spelling> subscript(String literal, int at) {
        Spelling omitted = new Spelling(at, NO_SUBSCRIPT);
        String text = textAt(at);
        if (grammar.spells(text.startsWith("_") ? text.substring(1) : text, literal)) {
            return List.of(omitted, new Spelling(at + 1, 0));
        }
        boolean braced = text.equals("_")
                && textAt(at + 1).equals("{")
                && grammar.spells(textAt(at + 2), literal)
                && textAt(at + 3).equals("}");
        return braced ? List.of(omitted, new Spelling(at + 4, 0)) : List.of(omitted);
    }

    /** A name for a metavariable that occurs nowhere else. */
    String blankAt(int start) {
        Token token = tokens.get(Math.min(start, tokens.size() - 1));
        return "_" + token.line() + ":" + token.position().column();
    }

    Optional<Parser.Reading> read(Sort sort, int start) {
        Token token = tokens.get(start);
        if (sort.kind() == Sort.Kind.NOTATION) {
            return Optional.empty();
        }
        if (token.is("_") || token.is("...") || token.is("□")) {
            // Each such blank is a metavariable of its own.
            return closed(new Term.Meta(token.text() + blankAt(start).substring(1), sort), start + 1, UNDECLARED);
        }
        if (sort.kind() == Sort.Kind.TABLES && token.is("⊢")) {
            return closed(Term.Table.EMPTY, start, OMITTED);
        }
        if (sort.kind() == Sort.Kind.NAMES
                && token.is("\"")
                && textAt(start + 2).equals("\"")) {
            return closed(new Term.Name(textAt(start + 1)), start + 3, 0);
        }
        if (token.kind() == Token.Kind.WORD) {
            return grammar.keywords.contains(token.text()) ? Optional.empty() : word(sort, token.text(), start + 1);
        }
        int digits = isSign(start) ? start + 1 : start;
        if (sort.kind() != Sort.Kind.INTEGERS || tokens.get(digits).kind() != Token.Kind.NUMBER) {
            return Optional.empty();
        }
        Term number = new Term.Int(new Tokens(tokens.subList(start, digits + 1)).integer());
        return closed(number, digits + 1, digits == start ? 0 : NEGATIVE);
    }

    private boolean isSign(int at) {
        return textAt(at).equals("-")
                && at + 1 < tokens.size()
                && tokens.get(at + 1).kind() == Token.Kind.NUMBER
                && !tokens.get(at + 1).spaced();
    }

    private Optional<Parser.Reading> word(Sort sort, String word, int end) {
        Grammar.Constant constant = abbreviations.contains(word) ? null : grammar.constants.get(word);
        if (constant != null && constant.sort().equals(sort)) {
            return closed(constant.term(), end, 0);
        }
        int doubt = spellsAKeyword(word) ? OTHER_SORT : 0;
        Optional<Sort> declared = grammar.sortOf(word);
        if (inRule || abbreviations.contains(word)) {
            Optional<Sort> narrower = declared.filter(grammar.refinements.getOrDefault(sort, Set.of())::contains);
            if (inRule && narrower.isPresent()) {
                return closed(new Term.Meta(word, narrower.get()), end, NARROWER + doubt);
            }
            int cost = declared.map(own -> own.equals(sort) ? 0 : OTHER_SORT).orElse(UNDECLARED);
            return closed(new Term.Meta(word, sort), end, cost + doubt);
        }
        if (sort.kind() == Sort.Kind.NAMES) {
            return closed(new Term.Name(word), end, doubt);
        }
        boolean suggested = declared.equals(Optional.of(sort));
        return closed(new Term.Meta(word, sort), end, (suggested ? OMITTED : OTHER_SORT) + doubt);
    }

    private boolean spellsAKeyword(String word) {
        for (String keyword : grammar.keywords) {
            if (grammar.spells(word, keyword)) {
                return true;
            }
        }
        return false;
    }

    private String textAt(int at) {
        return at < tokens.size() ? tokens.get(at).text() : "";
    }

    private static Optional<Parser.Reading> closed(Term term, int end, int cost) {
        return Optional.of(new Parser.Reading(term, end, Parser.CLOSED, cost));
    }
}
