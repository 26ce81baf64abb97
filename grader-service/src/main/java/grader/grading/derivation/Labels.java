package grader.grading.derivation;

import grader.lang.rules.syntax.Parser;
import grader.lang.rules.syntax.Rule;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where a line may name its rule, or end in a remark. */
final class Labels {
    private static final Set<String> BY = Set.of("by", "par", "via", "rule", "regle", "using");
    private static final Set<String> FILLERS = Set.of("the", "la", "rule", "regle");
    private static final Set<String> SINCE =
            Set.of("since", "because", "as", "car", "puisque", "where", "with", "avec", "if", "si");
    private static final int LONGEST_NAME = 8;
    private static final int MOST_CUTS = 10;

    /** A line cut into what may be its judgement, and the name of a rule of the system, or else an empty one. */
    record Cut(List<Token> judgement, String rule) {}

    private final Map<String, String> rules = new HashMap<>();
    private final Set<String> programNames;

    Labels(List<Rule> all, Set<String> programNames) {
        all.forEach(rule -> rules.put(folded(rule.name()), rule.name()));
        rules.remove("");
        this.programNames = programNames;
    }

    /** The likeliest first. */
    List<Cut> cuts(List<Token> line) {
        if (line.size() > Parser.MOST_TOKENS + LONGEST_NAME) {
            // The parser will refuse it, and trying each cut would take quadratic time.
            return List.of(new Cut(line, ""));
        }
        List<Cut> cuts = new ArrayList<>();
        for (Cut start : starts(line)) {
            for (Cut end : ends(start.judgement())) {
                cuts.add(new Cut(end.judgement(), start.rule().isEmpty() ? end.rule() : start.rule()));
            }
        }
        return cuts.stream()
                .filter(cut -> !cut.judgement().isEmpty())
                .distinct()
                .toList();
    }

    private List<Cut> starts(List<Token> line) {
        List<Cut> sure = new ArrayList<>();
        List<Cut> doubtful = new ArrayList<>();
        for (int end = Math.min(LONGEST_NAME, line.size() - 1); end > 0; end--) {
            List<Token> label = line.subList(0, end);
            boolean colon = line.get(end).is(":");
            Cut cut = new Cut(line.subList(colon ? end + 1 : end, line.size()), ruleIn(label));
            boolean word = end == 1
                    && label.get(0).kind() == Token.Kind.WORD
                    && !programNames.contains(label.get(0).text());
            boolean named =
                    !cut.rule().isEmpty() && !programNames.contains(label.get(0).text());
            if (named && (colon || isBracketed(label))) {
                sure.add(cut);
            } else if (colon
                    && word
                    && Character.isUpperCase(label.get(0).text().charAt(0))) {
                sure.add(cut);
            } else if (named || isBracketed(label) || (word && colon)) {
                doubtful.add(cut);
            }
        }
        return around(sure, line, doubtful);
    }

    private List<Cut> ends(List<Token> line) {
        List<Cut> sure = new ArrayList<>();
        List<Cut> doubtful = new ArrayList<>();
        for (int start = line.size() - 1; start > 0; start--) {
            List<Token> label = line.subList(start, line.size());
            Token first = label.get(0);
            boolean by = BY.contains(first.folded());
            boolean bracketed = isBracketed(label);
            String rule = by || bracketed ? firstRuleIn(label) : ruleIn(label);
            Cut cut = new Cut(unpunctuated(line.subList(0, start)), rule);
            if (!rule.isEmpty() && (by || (bracketed && !ruleIn(label).isEmpty()))) {
                sure.add(cut);
            } else if (!rule.isEmpty() || by || bracketed || SINCE.contains(first.folded()) || isDash(label)) {
                doubtful.add(cut);
            }
        }
        doubtful.add(0, new Cut(unpunctuated(line), ""));
        return around(sure, line, doubtful);
    }

    private static boolean isDash(List<Token> label) {
        return label.size() > 1 && label.get(0).is("-") && label.get(1).is("-");
    }

    private static List<Cut> around(List<Cut> sure, List<Token> whole, List<Cut> doubtful) {
        return Stream.of(sure, List.of(new Cut(whole, "")), doubtful)
                .flatMap(List::stream)
                .limit(MOST_CUTS)
                .toList();
    }

    private static List<Token> unpunctuated(List<Token> line) {
        int end = line.size();
        while (end > 0 && Stream.of(",", ";", ".", "-", "←", "✓", "✔").anyMatch(line.get(end - 1)::is)) {
            end--;
        }
        return line.subList(0, end);
    }

    /** As in {@code by VAR, since Γ(x) = int}. */
    private String firstRuleIn(List<Token> label) {
        return IntStream.iterate(Math.min(LONGEST_NAME, label.size()), end -> end > 0, end -> end - 1)
                .mapToObj(end -> ruleIn(label.subList(0, end)))
                .filter(rule -> !rule.isEmpty())
                .findFirst()
                .orElse("");
    }

    private String ruleIn(List<Token> label) {
        if (label.size() > LONGEST_NAME || !label.stream().allMatch(Labels::mayBeInALabel)) {
            return "";
        }
        String name = label.stream()
                .map(Token::folded)
                .filter(word -> !BY.contains(word) && !FILLERS.contains(word))
                .collect(Collectors.joining());
        return rules.getOrDefault(folded(name), "");
    }

    private static boolean mayBeInALabel(Token token) {
        return token.kind() != Token.Kind.SYMBOL || "()[]{}-.".contains(token.text());
    }

    private static boolean isBracketed(List<Token> label) {
        int depth = 0;
        for (int at = 0; at < label.size(); at++) {
            depth += "([{".contains(label.get(at).text()) ? 1 : 0;
            depth -= ")]}".contains(label.get(at).text()) ? 1 : 0;
            if (depth <= 0) {
                return at > 1 && at == label.size() - 1;
            }
        }
        return false;
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
