package grader.lang.rules.layout;

import grader.lang.rules.syntax.Parser;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Cuts tokens into lines, without LaTeX's markup. Each fraction becomes a rule on a line of its own. */
final class Latex {
    private static final Set<String> FRACTIONS = Set.of("frac", "dfrac", "cfrac", "inferrule", "inference");
    private static final Pattern FONT =
            Pattern.compile("(text|math)(tt|rm|sf|bf|it|sc|bb)?|mbox|operatorname|underline");
    private static final Pattern HIDING = Pattern.compile("begin|end|xrightarrow|overset|stackrel|hspace|vspace");
    private static final Pattern SPACING = Pattern.compile("q?quad|displaystyle|left|right|[,;:!\\[\\]()\\\\]");
    private static final Map<String, String> SYMBOLS = Map.of(
            "mid",
            "|",
            "dots",
            "...",
            "ldots",
            "...",
            "cdots",
            "...",
            "colon",
            ":",
            "forall",
            "∀",
            "land",
            "∧",
            "Rightarrow",
            "->",
            "longrightarrow",
            "->",
            "implies",
            "->");

    private final List<Token> tokens;
    private final List<List<Token>> lines = new ArrayList<>();
    /** What is written in place of the closing braces at these indices. */
    private final Map<Integer, String> braces = new HashMap<>();

    private int fractionEnd = -1;

    private Latex(List<Token> tokens) {
        this.tokens = tokens;
    }

    static List<List<Token>> lines(List<Token> tokens) {
        Latex latex = new Latex(tokens);
        for (int at = 0; at < tokens.size(); ) {
            at = latex.read(at);
        }
        return latex.lines.stream().filter(line -> !line.isEmpty()).toList();
    }

    /** Gives the index of the next token to read. */
    private int read(int at) {
        Token token = tokens.get(at);
        if (at == 0 || (at > fractionEnd && token.line() != tokens.get(at - 1).line())) {
            lines.add(new ArrayList<>());
        }
        if (braces.containsKey(at)) {
            Optional.of(braces.get(at)).filter(text -> !text.isEmpty()).ifPresent(text -> add(Lines.made(text, token)));
        } else if (token.is("/")
                && is(at + 1, "\\")
                && (at + 2 == tokens.size() || tokens.get(at + 2).spaced())) {
            add(Lines.made("∧", token));
            return at + 2;
        } else if (token.is("\\") && at + 1 < tokens.size()) {
            return tokens.get(at + 1).spaced() ? at + 1 : command(at + 1);
        } else if (token.text().endsWith("_")
                && is(at + 1, "{")
                && is(at + 3, "}")
                && token.text().length() > 1) {
            add(Lines.made(token.text() + tokens.get(at + 2).text(), token));
            return at + 4;
        } else if (!token.is("$") && !token.is("`") && !token.is("~")) {
            add(token);
        }
        return at + 1;
    }

    private int command(int at) {
        Token name = tokens.get(at);
        int close = groupEnd(at + 1);
        if (FRACTIONS.contains(name.text()) && close > 0 && groupEnd(close + 1) > 0) {
            lines.add(new ArrayList<>());
            fractionEnd = groupEnd(close + 1);
            braces.putAll(Map.of(close, Statement.FRACTION, close + 1, "", fractionEnd, ""));
            return at + 2;
        }
        if (FONT.matcher(name.text()).matches() && close > 0) {
            braces.put(close, "");
            return at + 2;
        }
        if (HIDING.matcher(name.text()).matches() && close > 0) {
            if (name.is("xrightarrow")) {
                add(Lines.made("->", name));
            } else if (groupEnd(close + 1) > 0) {
                braces.putAll(Map.of(close + 1, "", groupEnd(close + 1), ""));
            }
            return close + 1;
        }
        if (SYMBOLS.containsKey(name.text())) {
            add(Lines.made(SYMBOLS.get(name.text()), name));
        } else if (name.is("{") || name.is("}")) {
            add(name);
        } else if (!SPACING.matcher(name.text()).matches()) {
            add(tokens.get(at - 1));
            return at;
        }
        return at + 1;
    }

    private int groupEnd(int open) {
        int reach = Math.min(tokens.size(), open + Parser.MOST_TOKENS);
        return is(open, "{") ? Lines.closing(tokens.subList(0, reach), open) : -1;
    }

    private boolean is(int at, String text) {
        return at < tokens.size() && tokens.get(at).is(text);
    }

    private void add(Token token) {
        lines.get(lines.size() - 1).add(token);
    }
}
