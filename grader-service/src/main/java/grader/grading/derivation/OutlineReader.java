package grader.grading.derivation;

import grader.lang.rules.RuleSystem;
import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Parser;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads an answer line by line, and nests the lines by their indentation. */
final class OutlineReader {
    private static final int MOST_LINES = 500;
    private static final int DEEPEST = 60;
    private static final int LONGEST_WRAP = 4;
    private static final int MOST_PAST_A_LIMIT = 2;

    private static final Pattern SENTENCE = Pattern.compile("\\b\\p{L}{2,}+ \\p{L}{2,}+ \\p{L}{2}");
    private static final Set<String> JUDGING = Set.of("⊢", "⇓", "↪");
    private static final Set<String> RELATING = Set.of(":", "->", "=", ":=");
    private static final Text TOO_MANY =
            new Text("a derivation has at most {0} lines", "une dérivation a au plus {0} lignes");
    private static final Text TOO_DEEP =
            new Text("a derivation has at most {0} levels", "une dérivation a au plus {0} niveaux");
    private static final Text NO_JUDGEMENT =
            new Text("expected a judgement, such as the goal", "on attend un jugement, tel que le but");

    /** A line that counts in the tree: a judgement, or else a side condition. */
    private record Entry(int indent, int column, Optional<Line> line, Optional<SideNote> note) {}

    private record Level(int indent, Line line) {}

    private final Grammar grammar;
    private final Set<String> names;
    private final Labels labels;
    private final Abbreviations abbreviations;
    private final Budget budget;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Fault> unread = new ArrayList<>();
    private final List<Fault> formal = new ArrayList<>();

    OutlineReader(RuleSystem system, Goal goal, Budget budget) {
        this.grammar = system.grammar();
        this.names = goal.names();
        this.labels = new Labels(system.rules(), goal.names());
        this.abbreviations = new Abbreviations(grammar, goal.names(), budget);
        this.budget = budget;
    }

    /** Throws a {@link Fault} when no line is a judgement, or the text passes a limit. */
    Outline read(String answer, Abbreviations given) {
        List<Margin> margins = Margin.of(answer);
        List<List<Token>> lines =
                RuleSystem.lines(margins.stream().map(Margin::text).collect(Collectors.joining("\n")));
        if (lines.size() > MOST_LINES) {
            throw new Fault(Fault.Kind.LIMIT, lines.get(MOST_LINES).get(0).position(), TOO_MANY.with(MOST_LINES));
        }
        List<List<Token>> rests = lines.stream()
                .map(line -> line.stream()
                        .filter(token -> !token.is("`") && !token.is("$"))
                        .toList())
                .map(abbreviations::takeFrom)
                .filter(line -> !line.isEmpty())
                .toList();
        abbreviations.inherit(given);
        int at = 0;
        while (at < rests.size()) {
            at += readWrapped(rests.subList(at, Math.min(rests.size(), at + LONGEST_WRAP)), margins);
        }
        if (entries.stream().allMatch(entry -> entry.line().isEmpty())) {
            boolean wordless = lines.stream().flatMap(List::stream).allMatch(each -> each.kind() == Token.Kind.SYMBOL);
            if (wordless || unread.isEmpty()) {
                throw new Fault(Fault.Kind.SYNTAX, Position.START, NO_JUDGEMENT);
            }
            throw unread.get(0);
        }
        return new Outline(nest(), unread, formal, abbreviations.addresses());
    }

    /** A line that stops short may go on in those that follow. Gives how many it took. */
    private int readWrapped(List<List<Token>> lines, List<Margin> margins) {
        List<Token> tokens = new ArrayList<>(lines.get(0));
        Margin margin = margins.get(tokens.get(0).line() - 1);
        Optional<Fault> first = readLine(List.copyOf(tokens), margin);
        if (first.isEmpty()) {
            return 1;
        }
        Token last = tokens.get(tokens.size() - 1);
        boolean stopsShort = first.get().position().column() > last.position().column()
                && tokens.stream().anyMatch(token -> token.is("⊢"));
        for (int taken = 1; stopsShort && taken < lines.size(); taken++) {
            tokens.addAll(lines.get(taken));
            if (readLine(List.copyOf(tokens), margin).isEmpty()) {
                return taken + 1;
            }
        }
        if (first.get().kind() == Fault.Kind.LIMIT
                && unread.stream()
                                .filter(fault -> fault.kind() == Fault.Kind.LIMIT)
                                .count()
                        == MOST_PAST_A_LIMIT) {
            throw first.get();
        }
        unread.add(first.get());
        if (isFormal(lines.get(0))) {
            formal.add(first.get());
        }
        return 1;
    }

    private static boolean isFormal(List<Token> line) {
        List<String> inner =
                line.subList(0, line.size() - 1).stream().map(Token::text).toList();
        boolean sentence = !inner.contains("=") && SENTENCE.matcher(quote(line)).find();
        return inner.stream().anyMatch(JUDGING::contains)
                || (!sentence && inner.stream().anyMatch(RELATING::contains));
    }

    /** Gives the fault of the reading that went furthest, when none succeeds. */
    private Optional<Fault> readLine(List<Token> tokens, Margin margin) {
        List<Fault> faults = new ArrayList<>();
        for (Labels.Cut cut : labels.cuts(tokens)) {
            Parser parser = null;
            try {
                parser = abbreviations.parser(cut.judgement());
                accept(cut, parser, margin);
                return Optional.empty();
            } catch (Fault fault) {
                if (fault.kind() == Fault.Kind.LIMIT) {
                    // Another cut of its label would take as long.
                    return Optional.of(fault);
                }
                faults.add(fault);
            } finally {
                budget.spend(
                        parser == null ? 1 : parser.stepsSpent(), tokens.get(0).position());
            }
        }
        return faults.stream()
                .max(Comparator.comparingInt(fault -> fault.position().column()));
    }

    private void accept(Labels.Cut cut, Parser parser, Margin margin) {
        List<Token> tokens = cut.judgement();
        Position start = tokens.get(0).position();
        String text = quote(tokens);
        List<Term> readings = new JudgementReader(grammar, tokens, parser).readings();
        if (readings.isEmpty()) {
            if (tokens.stream().allMatch(token -> token.kind() == Token.Kind.WORD && !token.is("in"))) {
                // Any five words would parse as the comparison n1 op n2 R n3.
                throw new Fault(Fault.Kind.SYNTAX, start, NO_JUDGEMENT);
            }
            SideNote.checkable(grammar, tokens, parser)
                    .map(condition -> new SideNote(text, (Term.Call) abbreviations.expand(condition, start)))
                    .ifPresent(note -> entries.add(
                            new Entry(margin.indent(), start.column(), Optional.empty(), Optional.of(note))));
            return;
        }
        if (tokens.stream().noneMatch(token -> JUDGING.contains(token.text())) && isProse(readings.get(0))) {
            throw new Fault(Fault.Kind.SYNTAX, start, NO_JUDGEMENT);
        }
        List<Term.Node> expanded = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (Term reading : readings) {
            try {
                expanded.add((Term.Node) abbreviations.expand(reading, start));
            } catch (Fault fault) {
                faults.add(fault);
            }
        }
        if (expanded.isEmpty()) {
            throw faults.get(0);
        }
        expanded.removeIf(reading -> grammar.formOf(reading).auxiliary());
        if (!expanded.isEmpty()) {
            Line line = new Line(start.line(), start.column(), text, cut.rule(), expanded);
            entries.add(new Entry(margin.indent(), start.column(), Optional.of(line), Optional.empty()));
        }
    }

    /** Words side by side parse as an application, as in {@code G stands for x : int}. The goal has no such names. */
    private boolean isProse(Term reading) {
        return Terms.all(reading)
                        .filter(part -> part instanceof Term.Name name
                                && name.text().length() > 2
                                && !names.contains(name.text()))
                        .distinct()
                        .count()
                > 1;
    }

    /** The tokens in their plain spelling, spaced as they were typed. */
    private static String quote(List<Token> tokens) {
        return tokens.stream()
                .map(token -> token.spaced() ? " " + token.text() : token.text())
                .collect(Collectors.joining())
                .strip();
    }

    /** Conclusions come last when that reading leaves fewer trees. */
    private List<Line> nest() {
        // With the rules' names in a column at the left, the judgements themselves are indented.
        boolean flush = entries.stream().map(Entry::indent).distinct().count() == 1;
        ToIntFunction<Entry> indent = flush ? Entry::column : Entry::indent;
        List<Entry> reversed = new ArrayList<>(entries);
        Collections.reverse(reversed);
        List<Line> roots = new ArrayList<>();
        Deque<Level> open = new ArrayDeque<>();
        for (Entry entry : trees(reversed, indent) < trees(entries, indent) ? reversed : entries) {
            while (!open.isEmpty() && open.getFirst().indent() >= indent.applyAsInt(entry)) {
                open.pop();
            }
            if (entry.line().isPresent()) {
                Line line = entry.line().get();
                if (open.isEmpty()) {
                    roots.add(line);
                } else {
                    open.getFirst().line().add(line);
                }
                open.push(new Level(indent.applyAsInt(entry), line));
                if (open.size() > DEEPEST) {
                    throw new Fault(Fault.Kind.LIMIT, new Position(line.number(), 1), TOO_DEEP.with(DEEPEST));
                }
            } else if (!open.isEmpty()) {
                entry.note().ifPresent(open.getFirst().line().notes()::add);
            }
        }
        return roots;
    }

    private static int trees(List<Entry> order, ToIntFunction<Entry> indent) {
        int trees = 0;
        int least = Integer.MAX_VALUE;
        for (Entry entry : order) {
            if (entry.line().isPresent() && indent.applyAsInt(entry) <= least) {
                least = indent.applyAsInt(entry);
                trees++;
            }
        }
        return trees;
    }
}
