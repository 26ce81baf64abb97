package grader.grading.derivation;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Parser;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Symbols;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Budget;
import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The names that a text gives to environments and terms, as in {@code where Γ1 = Γ, x : int}. */
final class Abbreviations {
    private static final int DEEPEST = 60;

    private static final int LARGEST = 20_000;
    private static final Set<String> OPENERS = Set.of(
            "where", "let", "with", "and", "soit", "avec", "ou", "et", "posons", "pose", "posant", "notons", "note",
            "notant", "define", "write");
    private static final Text CIRCULAR = new Text(
            "`{0}` is defined through itself, or through too many other names",
            "`{0}` est défini à partir de lui-même, ou de trop d'autres noms");
    private static final Text TOO_LARGE =
            new Text("`{0}` stands for too large a term", "`{0}` désigne un terme trop grand");

    private final Grammar grammar;
    private final Set<String> reserved;
    private final Budget budget;
    private final Map<String, NavigableMap<Integer, List<Token>>> definitions = new HashMap<>();
    private final Map<Use, Term> meanings = new HashMap<>();

    private final Addresses addresses = new Addresses();

    private record Use(String name, int line, Sort sort) {}

    /** A reserved word is a name of the program, which nothing can abbreviate. */
    Abbreviations(Grammar grammar, Set<String> reserved, Budget budget) {
        this.grammar = grammar;
        this.reserved = reserved;
        this.budget = budget;
    }

    /** Records the definitions that a line holds, and gives the rest of it. */
    List<Token> takeFrom(List<Token> line) {
        int turnstile = line.stream().map(Token::text).toList().indexOf("⊢");
        List<Integer> starts = starts(line, turnstile + 1);
        int end = line.size();
        for (int index = starts.size() - 1; index >= 0; index--) {
            int at = starts.get(index);
            boolean bracketed =
                    at > 1 && line.get(at - 2).is("(") && line.get(end - 1).is(")");
            if (at + 2 < (bracketed ? end - 1 : end)) {
                define(line.get(at), line.subList(at + 2, bracketed ? end - 1 : end));
                end = Math.max(0, at - (bracketed ? 2 : 1));
            }
        }
        if (turnstile > 2 && defines(line, 0, turnstile)) {
            define(line.get(0), line.subList(2, turnstile));
            return Stream.concat(Stream.of(line.get(0)), line.subList(turnstile, end).stream())
                    .toList();
        }
        return line.subList(0, end);
    }

    /** A comma starts a definition only after another, and a {@code let} within a line belongs to a term. */
    private List<Integer> starts(List<Token> line, int from) {
        List<Integer> starts = new ArrayList<>();
        int depth = 0;
        for (int at = from; at < line.size(); at++) {
            String before = at == 0 ? "" : line.get(at - 1).folded();
            boolean opened =
                    at == 0 || isHeading(line, at) || (OPENERS.contains(before) && (at == 1 || !before.equals("let")));
            boolean listed = !starts.isEmpty() && depth == 0 && (before.equals(",") || before.equals(";"));
            if ((opened || listed) && defines(line, at, line.size())) {
                starts.add(at);
                depth = 0;
            }
            depth += "([{⟨".contains(line.get(at).text()) ? 1 : 0;
            depth -= ")]}⟩".contains(line.get(at).text()) ? 1 : 0;
        }
        return starts;
    }

    /** As {@code Notation:} is, when it ends just before that place. */
    private boolean isHeading(List<Token> line, int at) {
        return at == 2
                && line.get(1).is(":")
                && line.get(0).text().length() > 2
                && !reserved.contains(line.get(0).text());
    }

    private boolean defines(List<Token> line, int at, int end) {
        return at + 2 < end
                && line.get(at).kind() == Token.Kind.WORD
                && !reserved.contains(line.get(at).text())
                && Stream.of("=", ":=", "≜", "≡", "≔").anyMatch(line.get(at + 1)::is);
    }

    private void define(Token name, List<Token> body) {
        boolean stopped = body.size() > 1 && Stream.of(".", ",", ";").anyMatch(body.get(body.size() - 1)::is);
        definitions
                .computeIfAbsent(name.text(), first -> new TreeMap<>())
                .put(name.line(), stopped ? body.subList(0, body.size() - 1) : body);
    }

    /** Adds the author's, but for the names that this text defines itself. */
    void inherit(Abbreviations others) {
        others.definitions.forEach(definitions::putIfAbsent);
    }

    Parser parser(List<Token> tokens) {
        return Parser.ofTerms(grammar, tokens, definitions.keySet());
    }

    /** The term with what its abbreviations stand for. A name defined twice has the last meaning given by that line. */
    Term expand(Term term, Position at) {
        return expand(term, at, 0);
    }

    private Term expand(Term term, Position at, int depth) {
        return Terms.replace(term, part -> part instanceof Term.Meta meta ? resolve(meta, at, depth) : part);
    }

    Addresses addresses() {
        return addresses;
    }

    private Term resolve(Term.Meta name, Position at, int depth) {
        if (definitions.containsKey(name.name())) {
            return meaning(name, at, depth);
        }
        boolean address = name.sort().kind() == Sort.Kind.INTEGERS
                && !Forms.isBlank(name)
                && !Symbols.stem(name.name()).equals(name.sort().name());
        return address ? addresses.of(name.name()) : name;
    }

    private Term meaning(Term.Meta name, Position at, int depth) {
        if (depth > DEEPEST) {
            throw new Fault(Fault.Kind.SYNTAX, at, CIRCULAR.with(Excerpt.of(name.name())));
        }
        NavigableMap<Integer, List<Token>> bodies = Objects.requireNonNull(definitions.get(name.name()));
        int line = Objects.requireNonNullElse(bodies.floorKey(at.line() - Math.min(1, depth)), bodies.firstKey());
        Use use = new Use(name.name(), line, name.sort());
        Term meaning = meanings.get(use);
        if (meaning == null) {
            List<Token> body = Objects.requireNonNull(bodies.get(line));
            meaning = expand(read(body, name.sort()), body.get(0).position(), depth + 1);
            if (size(meaning, 0, at) > LARGEST) {
                throw new Fault(Fault.Kind.SYNTAX, at, TOO_LARGE.with(Excerpt.of(name.name())));
            }
            meanings.put(use, meaning);
        }
        return meaning;
    }

    private int size(Term term, int depth, Position at) {
        budget.step(at);
        Budget.checkNesting(2 * depth, at);
        int size = 1;
        for (Term part : term.parts()) {
            size += size > LARGEST ? 0 : size(part, depth + 1, at);
        }
        return size;
    }

    /** The parser takes {@code f} or {@code n} for a name or an integer, though it may abbreviate any term. */
    private Term read(List<Token> body, Sort sort) {
        Parser parser = parser(body);
        try {
            return parser.whole(sort);
        } catch (Fault fault) {
            return new Forms(grammar)
                    .sorts().stream()
                            .filter(wider -> wider.includes(sort))
                            .flatMap(wider -> parser.readings(wider, 0).stream())
                            .filter(reading -> reading.end() == body.size())
                            .min(Comparator.comparingInt(Parser.Reading::cost))
                            .orElseThrow(() -> fault)
                            .term();
        } finally {
            budget.spend(parser.stepsSpent(), body.get(0).position());
        }
    }
}
