package grader.lang.rules.syntax;

import grader.lang.source.Lexer;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tokens in which each mathematical symbol has one spelling, whether it was typed in Unicode, ASCII or LaTeX. */
public final class Symbols {
    private static final Map<String, String> PAIRS =
            table("|- ⊢", "!= ≠", "<> ≠", "/= ≠", "<= ≤", ">= ≥", "<- ←", "::= ::=", "|-> ->", "== =");
    private static final Map<String, String> SINGLES = table(
            "├ ⊢", "⊦ ⊢", "⟵ ←", "⩽ ≤", "⩾ ≥", "Ø ∅", "ø ∅", "◻ □", "☐ □", "〈 ⟨", "〉 ⟩", "∊ ∈", "notin ∉", "↓ ⇓",
            "… ...");
    private static final Map<String, String> LATEX = table(
            "vdash ⊢",
            "to ->",
            "rightarrow ->",
            "mapsto ->",
            "leftarrow ←",
            "gets ←",
            "Downarrow ⇓",
            "hookrightarrow ↪",
            "neq ≠",
            "leq ≤",
            "geq ≥",
            "in ∈",
            "notin ∉",
            "emptyset ∅",
            "times *",
            "Box □",
            "square □",
            "oplus ⊕",
            "uplus ⊎",
            "cup ∪",
            "cdot *",
            "bullet •",
            "langle ⟨",
            "rangle ⟩",
            "leadsto ->",
            "rightsquigarrow ->",
            "longrightarrow ->",
            "Rightarrow ->",
            "downarrow ⇓",
            "varnothing ∅",
            "ne ≠",
            "le ≤",
            "ge ≥",
            "lambda \\",
            "Sigma Σ",
            "Delta Δ",
            "xi ξ",
            "pi π",
            "omega ω",
            "varepsilon ε",
            "Gamma Γ",
            "tau τ",
            "sigma σ",
            "eta η",
            "rho ρ",
            "alpha α",
            "beta β",
            "epsilon ε");
    private static final String DECORATIONS = "0123456789₀₁₂₃₄₅₆₇₈₉'";

    private Symbols() {}

    public static List<Token> read(String text) {
        List<Token> symbols = new ArrayList<>();
        Tokens tokens = Lexer.read(text);
        while (!tokens.atEnd()) {
            Token token = tokens.next();
            String joined = tokens.peek().spaced() ? null : joined(token, tokens.peek());
            if (joined != null) {
                tokens.next();
            }
            String plain = joined == null ? SINGLES.getOrDefault(token.text(), token.text()) : joined;
            symbols.add(respelt(token, token.kind() == Token.Kind.WORD ? plainWord(plain, tokens) : plain));
        }
        return symbols;
    }

    /** A metavariable's name without its index and primes: {@code e} for {@code e1'} or {@code e_c}. */
    public static String stem(String word) {
        int underscore = word.indexOf('_', 1);
        int end = underscore < 0 ? word.length() : underscore;
        while (end > 1 && DECORATIONS.indexOf(word.charAt(end - 1)) >= 0) {
            end--;
        }
        return word.substring(0, end);
    }

    /** With digits for its subscripts, and with the double prime that follows it. */
    private static String plainWord(String word, Tokens rest) {
        StringBuilder plain = new StringBuilder();
        word.chars().forEach(unit -> plain.append((char) (unit >= '₀' && unit <= '₉' ? unit - '₀' + '0' : unit)));
        while (!rest.peek().spaced() && rest.accept("′")) {
            plain.append('\'');
        }
        return plain.toString();
    }

    private static @Nullable String joined(Token first, Token second) {
        if (first.is("\\")) {
            String command = stem(second.text());
            return LATEX.containsKey(command)
                    ? LATEX.get(command) + second.text().substring(command.length())
                    : null;
        }
        if (first.is("'") && second.kind() == Token.Kind.WORD) {
            return "'" + second.text();
        }
        return PAIRS.get(first.text() + second.text());
    }

    private static Token respelt(Token token, String text) {
        if (text.equals(token.text())) {
            return token;
        }
        boolean word = Character.isLetter(text.codePointAt(0)) || text.startsWith("'");
        return new Token(word ? Token.Kind.WORD : Token.Kind.SYMBOL, text, token.position(), token.spaced());
    }

    private static Map<String, String> table(String... pairs) {
        return Stream.of(pairs)
                .map(pair -> pair.split(" ", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
