package grader.lang.rules.layout;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Production;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Symbols;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words and symbols of a grammar. */
final class Vocabulary {
    private static final Set<String> SHORT_WORDS = Set.of(
            "le", "la", "de", "du", "on", "un", "ne", "se", "is", "of", "to", "we", "as", "by", "or", "so", "it");
    private static final int LONGEST_SHORT_NAME = 2;

    private final Grammar grammar;
    private final List<Sort> sorts;
    private final Set<String> literals = new HashSet<>();

    Vocabulary(Grammar grammar) {
        this.grammar = grammar;
        List<Sort> found = new ArrayList<>(List.of(grammar.judgement()));
        for (int at = 0; at < found.size(); at++) {
            Sort sort = found.get(at);
            Stream<Sort> slots = constructors(sort)
                    .flatMap(production -> production.slots().stream())
                    .map(Production.Slot::sort);
            for (Sort next : Stream.concat(sort.included().stream(), slots).toList()) {
                if (!found.contains(next)) {
                    found.add(next);
                }
            }
        }
        sorts = List.copyOf(found);
        constructors().forEach(production -> literals.addAll(literalsOf(production)));
    }

    Stream<Production> constructors() {
        return sorts.stream().flatMap(Vocabulary::constructors);
    }

    private static Stream<Production> constructors(Sort sort) {
        return sort.productions().stream().filter(Production::isConstructor);
    }

    static List<String> literalsOf(Production production) {
        return production.items().stream()
                .filter(Production.Literal.class::isInstance)
                .map(item -> ((Production.Literal) item).text())
                .toList();
    }

    boolean isLiteral(String text) {
        return literals.contains(text);
    }

    boolean isKeyword(Token token) {
        return isLiteral(token.text()) && Character.isLetter(token.text().codePointAt(0));
    }

    /** Whether a line has both a keyword and a metavariable, as {@code match E} and {@code n : int} do. */
    boolean mentionsConstruct(List<Token> line) {
        boolean symbolic = line.stream()
                .anyMatch(token -> isDeclared(token.text())
                        || grammar.contexts().stream()
                                .anyMatch(context -> context.name().equals(token.text())));
        return symbolic && line.stream().anyMatch(this::isKeyword);
    }

    boolean isDeclared(String word) {
        return grammar.sortOf(word).isPresent();
    }

    Optional<Sort> first(Sort.Kind kind) {
        return sorts.stream().filter(sort -> sort.kind() == kind).findFirst();
    }

    /** The sort whose alternatives are just these symbols. */
    Optional<Sort> sortOfAll(Set<String> symbols) {
        return sorts.stream()
                .filter(sort -> constructors(sort)
                        .map(Production::shape)
                        .collect(Collectors.toSet())
                        .equals(symbols))
                .findFirst();
    }

    /** Whether it is more likely a word of a sentence than a metavariable. */
    boolean isWordy(String word) {
        String stem = Symbols.stem(word);
        return !isDeclared(word) && (stem.length() > LONGEST_SHORT_NAME || SHORT_WORDS.contains(stem));
    }

    boolean isSentence(List<Token> tokens) {
        long words = tokens.stream()
                .filter(token ->
                        Character.isLetter(token.text().codePointAt(0)) && !isKeyword(token) && isWordy(token.text()))
                .count();
        return words > 1;
    }

    /** Any word can be a metavariable, so a sentence can parse. A real one comes back, or is bound. */
    boolean isProse(List<Term> terms) {
        List<Term.Meta> metas = metas(terms);
        Map<String, Long> uses = metas.stream().collect(Collectors.groupingBy(Term.Meta::name, Collectors.counting()));
        return metas.stream()
                .anyMatch(meta -> uses.getOrDefault(meta.name(), 0L) == 1
                        && meta.sort().kind() != Sort.Kind.NAMES
                        && Character.isLetter(meta.name().codePointAt(0))
                        && (meta.sort().kind() != Sort.Kind.TABLES || !isSlotOfAny(meta, terms))
                        && isWordy(meta.name()));
    }

    private static boolean isSlotOfAny(Term meta, List<Term> terms) {
        return terms.stream()
                .anyMatch(term -> term instanceof Term.Node && term.parts().contains(meta));
    }

    static List<Term.Meta> metas(List<Term> terms) {
        return terms.stream()
                .flatMap(Terms::all)
                .filter(Term.Meta.class::isInstance)
                .map(Term.Meta.class::cast)
                .toList();
    }

    /** Whether it is no more than the form of a judgement, as {@code Γ ⊢ e : τ} is. */
    boolean saysAnything(Rule rule) {
        return rule.premises().isEmpty()
                && isGeneral(rule.conclusion())
                && rule.conclusion().parts().stream().allMatch(Term.Meta.class::isInstance);
    }

    /** Whether it is a judgement about any term at all, as premises are and conclusions seldom. */
    boolean isGeneral(Term.Node judgement) {
        int slot = grammar.formOf(judgement).subject();
        return judgement.parts().get(slot) instanceof Term.Meta meta
                && meta.sort().equals(judgement.production().slots().get(slot).sort());
    }
}
