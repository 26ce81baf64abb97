package grader.lang.rules.layout;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Parser;
import grader.lang.rules.syntax.Production;
import grader.lang.rules.syntax.Sort;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rewrites, in one line, what people write by hand into the notation of the grammar. */
final class Shorthands {
    private static final Set<String> HEAD_STEPS = Set.of("ε", "ɛ", "eps", "epsilon");
    private static final Set<String> INTEGERS = Set.of("Z", "N", "int", "Int", "entier", "integer");
    private static final Set<String> MEMBERSHIPS = Set.of("is in", "est dans", "belongs to", "appartient a");
    private static final Set<String> ANY_OPERATOR = Set.of("⊕", "⊙", "⊗", "⊛", "∘", "⋄", "◇", "⋆");
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/");
    private static final Set<String> BEFORE_A_LIST = Set.of("⊢", "match", "with", "|", "::", "=");
    private static final Pattern NAMED_BAR = Pattern.compile("(_{3,}+)(.+)");
    private static final Pattern INDEX = Pattern.compile("(?<=\\p{L})_(?=\\d)");

    private final Grammar grammar;
    private final Vocabulary vocabulary;
    private final List<Token> typed;
    private final Tokens line;
    private final List<Token> plain = new ArrayList<>();

    private Shorthands(Grammar grammar, Vocabulary vocabulary, List<Token> typed) {
        this.grammar = grammar;
        this.vocabulary = vocabulary;
        this.typed = typed;
        this.line = new Tokens(typed);
    }

    static List<Token> expand(Grammar grammar, Vocabulary vocabulary, List<Token> typed) {
        Shorthands reader = new Shorthands(grammar, vocabulary, typed);
        if (typed.size() == 1 && isHeadStep(typed.get(0))) {
            // It was written above an arrow.
            return List.of();
        }
        while (!reader.line.atEnd() && typed.size() <= Parser.MOST_TOKENS) {
            if (!(reader.arrow()
                    || reader.binder()
                    || reader.integer()
                    || reader.operators()
                    || reader.anyOperator()
                    || reader.listWord()
                    || reader.ellipsis()
                    || reader.prefix()
                    || reader.membership()
                    || reader.namedBar())) {
                reader.word(reader.line.next());
            }
        }
        return Lines.joined(reader.plain, reader.line.rest());
    }

    /** The arrow of head reduction: {@code ->ε}, {@code ->_e}, {@code -e->} and the like. */
    private boolean arrow() {
        int dashes = 0;
        while (line.peek(dashes).is("-") && (dashes == 0 || !line.peek(dashes).spaced())) {
            dashes++;
        }
        Token label = line.peek(dashes);
        boolean inside = dashes > 0 && !label.spaced() && (label.is("e") || isHeadStep(label));
        if (inside && line.peek(dashes + 1).is("->") && !line.peek(dashes + 1).spaced()) {
            return replace(dashes + 2, "->");
        }
        if (dashes > 0 && label.is("->") && !label.spaced()) {
            return replace(dashes + 1, "->");
        }
        if (!line.at("->") || grammar.contexts().isEmpty()) {
            return false;
        }
        Token next = line.peek(1);
        if (next.is("^") || (isHeadStep(line.peek(2)) && (next.is("(") || next.is("[")))) {
            return replace(next.is("^") ? 3 : 4, "->");
        }
        Token after = line.peek(2);
        boolean startsTerm = after.is("(") || (after.kind() == Token.Kind.WORD && !Lines.isConnective(after));
        boolean once = next.kind() == Token.Kind.WORD
                && !vocabulary.isKeyword(next)
                && typed.stream()
                                .filter(token -> token.text().equals(next.text()))
                                .count()
                        == 1;
        boolean glued = line.peek().spaced() && !next.spaced() && after.spaced();
        boolean labelled = (once || next.is("e")) && glued && startsTerm && !after.is("in");
        return (labelled || next.is("_e") || isHeadStep(next)) && replace(2, "->");
    }

    private static boolean isHeadStep(Token token) {
        return HEAD_STEPS.contains(token.text().replace("_", ""));
    }

    /** {@code λx.} is {@code fun x ->}, and {@code ∀α.} adds nothing to a metavariable. */
    private boolean binder() {
        if (line.peek(1).kind() != Token.Kind.WORD
                || !Set.of(".", ",", "->").contains(line.peek(2).text())) {
            return false;
        }
        if (line.at("\\") && vocabulary.isLiteral("fun")) {
            return replace(3, "fun", line.peek(1).text(), "->");
        }
        return (line.at("∀") || line.at("forall")) && !vocabulary.isLiteral("∀") && replace(3);
    }

    /** {@code c ∈ ℤ} says that {@code c} is some integer. */
    private boolean integer() {
        Optional<Sort> integers = vocabulary.first(Sort.Kind.INTEGERS);
        return line.at("∈")
                && INTEGERS.contains(line.peek(1).text())
                && integers.isPresent()
                && replace(2, "=", integers.get().name() + "_" + line.peek(-1).text());
    }

    /** {@code +, -, *, /} outside braces stands for any of them. */
    private boolean operators() {
        Set<String> symbols = new HashSet<>(Set.of(line.peek().text()));
        int length = 1;
        while (line.peek(length).is(",") && line.peek(length + 1).kind() == Token.Kind.SYMBOL) {
            symbols.add(line.peek(length + 1).text());
            length += 2;
        }
        if (length == 1 || line.peek(-1).is("{")) {
            return false;
        }
        Optional<Sort> sort = vocabulary.sortOfAll(symbols);
        return sort.isPresent() && replace(length, sort.get().name());
    }

    /** {@code ⊕} is any operator in {@code ⊢ e1 ⊕ e2} or {@code n = n1 ⊕ n2}, but extends a table in {@code Γ ⊕ x : τ}. */
    private boolean anyOperator() {
        if (!ANY_OPERATOR.contains(line.peek().text())
                || vocabulary.isLiteral(line.peek().text())) {
            return false;
        }
        boolean computed = Stream.of("=", "⇓", "->").anyMatch(line.peek(-2)::is)
                && line.peek(1).kind() == Token.Kind.WORD
                && !Set.of(":", "->", "=").contains(line.peek(2).text());
        boolean inTerm = line.mark() == 0
                || line.peek(-1).is("(")
                || line.peek(-1).is(Lines.TURNSTILE)
                || line.peek(-2).is(Lines.TURNSTILE);
        Optional<Sort> sort = vocabulary.sortOfAll(ARITHMETIC);
        return (computed || inTerm || line.peek(1).is("∈") || line.peek(1).is("in"))
                && sort.isPresent()
                && replace(1, sort.get().name());
    }

    /** {@code nil} and {@code cons} are {@code []} and {@code ::} where a term starts. Elsewhere they name a rule. */
    private boolean listWord() {
        String word = line.peek().folded();
        boolean nil = word.equals("nil");
        if ((!nil && !word.equals("cons")) || vocabulary.isLiteral(word) || !vocabulary.isLiteral("::")) {
            return false;
        }
        Token before = line.peek(line.peek(-1).is("(") ? -2 : -1);
        return line.mark() > 0
                && BEFORE_A_LIST.contains(before.text())
                && Lines.hasRelation(typed)
                && (nil ? replace(1, "[", "]") : replace(1, "::"));
    }

    /** {@code match E with ...} stands for the rest of the construct. */
    private boolean ellipsis() {
        Token before = line.peek(-1);
        boolean inConstruct = vocabulary.isKeyword(before) || (before.is("|") && Lines.indexOf(typed, "::=") < 0);
        if (!line.at("...") || !inConstruct) {
            return false;
        }
        List<String> seen = plain.stream().map(Token::text).toList();
        Optional<Production> construct = vocabulary
                .constructors()
                .filter(production -> production.items().get(0) instanceof Production.Literal first
                        && seen.contains(first.text())
                        && Vocabulary.literalsOf(production).indexOf(before.text()) > 0)
                .findFirst();
        List<Production.Item> items = construct.map(Production::items).orElse(List.of());
        String[] rest = IntStream.range(items.indexOf(new Production.Literal(before.text())) + 1, items.size())
                .mapToObj(at -> items.get(at) instanceof Production.Slot slot
                        ? slot.name() + "_s" + at
                        : ((Production.Literal) items.get(at)).text())
                .toArray(String[]::new);
        return rest.length > 0 && replace(1, rest);
    }

    /** {@code list τ} and {@code list(τ)} are {@code τ list}. */
    private boolean prefix() {
        boolean bracketed = line.peek(1).is("(") && line.peek(3).is(")");
        Token operand = line.peek(bracketed ? 2 : 1);
        String keyword = line.peek().text();
        return Stream.of(":", "->").anyMatch(line.peek(-1)::is)
                && operand.kind() == Token.Kind.WORD
                && vocabulary
                        .constructors()
                        .anyMatch(production -> production.shape().equals("_ " + keyword))
                && replace(bracketed ? 4 : 2, plainName(operand), keyword);
    }

    /** {@code is in} and {@code est dans} are {@code ∈}. */
    private boolean membership() {
        return MEMBERSHIPS.contains(line.peek().folded() + " " + line.peek(1).folded()) && replace(2, "∈");
    }

    /** A bar of underscores makes one word with the name that touches it. */
    private boolean namedBar() {
        Matcher bar = NAMED_BAR.matcher(line.peek().text());
        return bar.matches() && replace(1, bar.group(1), bar.group(2));
    }

    /** {@code e₁} and {@code e_1} are {@code e1}. */
    private static String plainName(Token word) {
        return INDEX.matcher(Normalizer.normalize(word.text(), Normalizer.Form.NFKC))
                .replaceAll("");
    }

    private void word(Token token) {
        String folded = token.folded();
        boolean branch = (token.is("then") || token.is("else")) && Lines.indexOf(typed, "else") >= 0;
        if ((branch && !vocabulary.isLiteral("else"))
                || (token.is("|") && line.peek(-2).is("with"))) {
            return;
        }
        if (token.kind() != Token.Kind.WORD) {
            plain.add(token);
        } else if (Lines.isConnective(token) || Lines.CONSEQUENCES.contains(folded)) {
            // As a symbol, it is never taken for a metavariable.
            plain.add(new Token(Token.Kind.SYMBOL, token.text(), token.position(), token.spaced()));
        } else {
            plain.add(new Token(Token.Kind.WORD, plainName(token), token.position(), token.spaced()));
        }
    }

    private boolean replace(int count, String... texts) {
        Token place = line.peek();
        Stream.of(texts).forEach(text -> plain.add(Lines.made(text, place)));
        line.reset(Math.min(typed.size(), line.mark() + count));
        return true;
    }
}
