package grader.lang.rules.layout;

import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the rules or premises in one line, among names, numbering and comments. */
final class Statement {
    /** Stands between the two parts of a LaTeX fraction. */
    static final String FRACTION = "⫠";

    private static final int MOST_CUTS = 10;
    private static final Set<String> IMPLICATIONS = Set.of("->", "/", "∴", FRACTION);
    private static final Pattern IN_A_LABEL = Pattern.compile("[-()\\[\\].:,•*+/]|::");

    /** What is left of a line once its start and its end are cut off. */
    private record Cut(int start, int end) {}

    private final Vocabulary vocabulary;
    private final Phrase phrase;
    private final List<Token> line;

    Statement(Vocabulary vocabulary, Phrase phrase) {
        this.vocabulary = vocabulary;
        this.phrase = phrase;
        this.line = phrase.tokens();
    }

    /**
     * One rule, or several axioms side by side; none when the line holds no rule.
     *
     * @param above the premises that were read on other lines
     */
    List<Draft> rules(List<Term> above) {
        for (Cut cut : cuts()) {
            List<Token> before = line.subList(0, cut.start());
            List<Token> after = line.subList(cut.end(), line.size());
            List<Draft> drafts = rulesIn(cut).stream()
                    .map(rule ->
                            withAside(withAside(new Draft(rule), before), after).given(above))
                    .map(draft -> runsOn(cut) ? draft.beside(line) : draft)
                    .toList();
            if (drafts.stream().anyMatch(draft -> isOnlyMentioned(draft.rule(), cut))) {
                return List.of();
            }
            if (!drafts.isEmpty()
                    && drafts.stream()
                            .noneMatch(draft -> vocabulary.isProse(draft.rule().terms()))) {
                return drafts;
            }
        }
        return List.of();
    }

    /** The premises of a line that may also have a name or a comment, which then goes to {@code asides}. */
    Optional<List<Term>> premises(List<Token> asides) {
        for (Cut cut : cuts()) {
            Optional<List<Term>> premises =
                    phrase.premises(cut.start(), cut.end()).filter(terms -> !terms.isEmpty());
            if (premises.isPresent()) {
                Stream.of(line.subList(0, cut.start()), line.subList(cut.end(), line.size()))
                        .filter(text -> !isLabel(text))
                        .forEach(asides::addAll);
                asides.addAll(runsOn(cut) ? line : List.of());
                return premises;
            }
        }
        return Optional.empty();
    }

    /** Whether nothing sets off the words that were cut from the end, which may then belong to the last term. */
    private boolean runsOn(Cut cut) {
        return cut.end() < line.size()
                && line.get(cut.end()).kind() == Token.Kind.WORD
                && !Lines.isAfterAGap(line, cut.end());
    }

    /** As the form of the judgement is in "Rules for Γ ⊢ e : τ". */
    private boolean isOnlyMentioned(Rule rule, Cut cut) {
        boolean inSentence = (cut.start() > 0 && Lines.closing(line, 0) < 0)
                || (cut.end() < line.size() && Lines.closing(line, cut.end()) < 0);
        return inSentence && vocabulary.saysAnything(rule);
    }

    private Draft withAside(Draft draft, List<Token> text) {
        return isLabel(text) ? draft.named(text) : draft.beside(text);
    }

    private List<Rule> rulesIn(Cut cut) {
        return phrase.conclusion(cut.start(), cut.end())
                .or(() -> implication(cut))
                .map(List::of)
                .orElseGet(() -> axioms(cut));
    }

    private Optional<Rule> implication(Cut cut) {
        List<Bar> signs = new ArrayList<>(Bar.in(line));
        for (int at = cut.start(); at < cut.end(); at++) {
            String text = line.get(at).folded();
            boolean afterIf = text.equals(",")
                    && Lines.CONDITIONALS.contains(line.get(cut.start()).folded());
            if (IMPLICATIONS.contains(text) || Lines.CONSEQUENCES.contains(text) || afterIf) {
                signs.add(new Bar(at, at + 1));
            }
        }
        for (Bar sign : signs) {
            Optional<Rule> rule = phrase.conclusion(sign.to(), cut.end())
                    .flatMap(conclusion -> phrase.premises(cut.start(), sign.from())
                            .map(premises ->
                                    new Draft(conclusion).given(premises).rule()));
            if (rule.isPresent()) {
                return rule;
            }
        }
        return Optional.empty();
    }

    /** Each has the conditions that follow it. */
    private List<Rule> axioms(Cut cut) {
        List<Rule> axioms = new ArrayList<>();
        Token first = line.get(cut.start());
        for (Term term : phrase.premises(cut.start(), cut.end()).orElse(List.of())) {
            if (term instanceof Term.Node node && !vocabulary.isGeneral(node) && !Lines.isConnective(first)) {
                axioms.add(new Rule("", List.of(), node, first.position()));
            } else if (term instanceof Term.Call && !axioms.isEmpty()) {
                axioms.add(new Draft(axioms.remove(axioms.size() - 1))
                        .given(List.of(term))
                        .rule());
            } else {
                return List.of();
            }
        }
        return axioms;
    }

    /** A name that could also be read as an operand is cut off first; anything else as late as can be. */
    private List<Cut> cuts() {
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int at = 1;
                at < line.size() && starts.size() < MOST_CUTS && !Lines.hasRelation(line.subList(0, at));
                at++) {
            if (line.get(at).spaced() || line.get(at - 1).is(":")) {
                boolean named =
                        isSetOff(at, Lines.closing(line, 0) == at - 1 || endsTitle(at)) && isName(line.subList(0, at));
                if (named || line.get(at - 1).is(":") || endsClause(at) || isLabel(line.subList(0, at))) {
                    starts.add(named ? 0 : starts.size(), at);
                }
            }
        }
        List<Integer> ends = new ArrayList<>(List.of(line.size()));
        for (int at = line.size() - 1; at > 0 && ends.size() < MOST_CUTS; at--) {
            List<Token> rest = line.subList(at, line.size());
            boolean bracket = line.get(at).spaced() && Lines.closing(line, at) == line.size() - 1;
            if (!Lines.hasRelation(rest) && (isSetOff(at, bracket) || startsComment(line.get(at)))) {
                ends.add(isSetOff(at, bracket) && isName(rest) ? 0 : ends.size(), at);
            }
        }
        return starts.stream()
                .flatMap(start -> ends.stream().filter(end -> end > start).map(end -> new Cut(start, end)))
                .sorted(Comparator.comparing(cut -> cut.start() == 0 || !endsClause(cut.start())))
                .toList();
    }

    /** As in {@code Var: Γ ⊢ …}, which is no environment. */
    private boolean endsTitle(int at) {
        String first = line.get(0).text();
        return line.get(at - 1).is(":") && (vocabulary.isWordy(first) || Character.isUpperCase(first.charAt(0)));
    }

    /** As in "for every type t, …". */
    private boolean endsClause(int at) {
        return line.get(at - 1).is(",") && vocabulary.isSentence(line.subList(0, at));
    }

    private boolean isSetOff(int at, boolean bracketed) {
        return bracketed || (Lines.isAfterAGap(line, at) && !vocabulary.isKeyword(line.get(at)));
    }

    private boolean startsComment(Token token) {
        return token.is(".")
                || Lines.isConnective(token)
                || (token.spaced() && (token.is("-") || token.is("(")))
                || (token.kind() == Token.Kind.WORD
                        && !vocabulary.isKeyword(token)
                        && vocabulary.isWordy(token.text()));
    }

    private boolean isName(List<Token> text) {
        return isLabel(text) && text.stream().anyMatch(token -> token.kind() != Token.Kind.SYMBOL);
    }

    /** Words, numbers and punctuation, with no metavariable among them. */
    private boolean isLabel(List<Token> text) {
        return text.stream()
                .allMatch(token -> token.kind() == Token.Kind.SYMBOL
                        ? IN_A_LABEL.matcher(token.text()).matches() || Lines.isConnective(token)
                        : !isMetavariable(token));
    }

    private boolean isMetavariable(Token token) {
        if (token.kind() != Token.Kind.WORD || vocabulary.isKeyword(token) || vocabulary.isWordy(token.text())) {
            return false;
        }
        return vocabulary.isDeclared(token.text())
                || (line.stream()
                                        .filter(other -> other.text().equals(token.text()))
                                        .count()
                                > 1
                        && !token.is("T"));
    }
}
