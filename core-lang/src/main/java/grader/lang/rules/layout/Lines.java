package grader.lang.rules.layout;

import grader.lang.source.Token;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells what the tokens of a line do in the layout of rules. */
final class Lines {
    static final Set<String> CONDITIONALS = Set.of(
            "if",
            "si",
            "when",
            "where",
            "with",
            "avec",
            "ou",
            "pour",
            "for",
            "lorsque",
            "quand",
            "provided",
            "iff",
            "ssi");
    static final Set<String> SEPARATORS = Set.of(",", ";", "and", "et", "&", "∧");
    static final Set<String> CONSEQUENCES = Set.of("then", "alors", "implies", "implique", "donc");
    static final String TURNSTILE = "⊢";

    private static final Set<String> RELATIONS = Set.of(TURNSTILE, "->", "=", "≠", "∈", "∉", "⇓", "↪", "::=");

    private static final Set<String> WEAK_RELATIONS = Set.of("in", "<", ">", "≤", "≥");

    private Lines() {}

    static boolean isConnective(Token token) {
        return CONDITIONALS.contains(token.folded()) || SEPARATORS.contains(token.folded());
    }

    /** Whether the tokens state something, as no name of a rule does. */
    static boolean hasRelation(List<Token> tokens) {
        return tokens.stream().anyMatch(token -> RELATIONS.contains(token.text()));
    }

    /** Whether they have a relation, or a sign that a sentence may have too. */
    static boolean mayState(List<Token> tokens) {
        return hasRelation(tokens) || tokens.stream().anyMatch(token -> WEAK_RELATIONS.contains(token.text()));
    }

    static boolean isHeading(List<Token> line) {
        return last(line).is(":");
    }

    static int indexOf(List<Token> tokens, String text) {
        return tokens.stream().map(Token::text).toList().indexOf(text);
    }

    static Token last(List<Token> tokens) {
        return tokens.get(tokens.size() - 1);
    }

    static int start(Token token) {
        return token.position().column();
    }

    static int end(Token token) {
        return start(token) + token.text().length();
    }

    /** A symbol may have been typed with one character more than it has, as {@code |-} is. */
    static boolean isAfterAGap(List<Token> line, int at) {
        Token before = line.get(at - 1);
        boolean shortened = before.kind() == Token.Kind.SYMBOL && "⊢≠≤≥←".contains(before.text());
        return line.get(at).spaced() && start(line.get(at)) > end(before) + (shortened ? 2 : 1);
    }

    /** The index of the bracket that closes the one at {@code open}, or -1. */
    static int closing(List<Token> tokens, int open) {
        int kind = List.of("(", "[", "{").indexOf(tokens.get(open).text());
        int depth = 0;
        for (int at = open; kind >= 0 && at < tokens.size(); at++) {
            if (tokens.get(at).is(tokens.get(open).text())) {
                depth++;
            } else if (tokens.get(at).is(List.of(")", "]", "}").get(kind)) && --depth == 0) {
                return at;
            }
        }
        return -1;
    }

    /** A token that was not typed, in the place of one that was. */
    static Token made(String text, Token place) {
        Token.Kind kind = Character.isLetter(text.codePointAt(0)) ? Token.Kind.WORD : Token.Kind.SYMBOL;
        return new Token(kind, text, place.position(), place.spaced());
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The name of a rule, without its brackets. */
    static String nameOf(List<Token> label) {
        return label.stream()
                .filter(token -> !token.text().matches("[()\\[\\]:]"))
                .map(Token::text)
                .collect(Collectors.joining());
    }
}
