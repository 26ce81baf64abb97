package grader.lang.rules.layout;

import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Symbols;
import grader.lang.rules.syntax.Term;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads rules and contexts from a student's text, however they are laid out, and passes over its prose. */
public final class AnswerReader {
    private static final int MOST_LINES = 400;
    private static final Text TOO_LONG = new Text("more than {0} lines", "plus de {0} lignes");
    private static final Text A_RULE = new Text("a rule", "une règle");

    private static final Text A_KEYWORD = new Text(
            "a keyword of the language or a short metavariable", "un mot-clé du langage ou une métavariable courte");
    private static final Text EACH_RULE = new Text("each rule written out", "chaque règle écrite en entier");
    private static final Set<String> VALUES = Set.of("value", "values", "valeur", "valeurs");
    private static final Pattern ANALOGY =
            Pattern.compile("\\b(idem|ditto|likewise|similarly|pareil|etc|same (\\w+ )?for|de meme|meme \\w+ pour)\\b");

    private final Grammar grammar;
    private final Vocabulary vocabulary;
    private final LineReader reader;
    private final Definitions definitions;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<Fault> unread = new ArrayList<>();
    /** Where a judgement about any term stands alone. Among rules, it may be a title or a premise that lost its bar. */
    private final Set<Position> strays = new HashSet<>();
    /** Whether the line before may hold the premises of the next. */
    private boolean afterStray;

    /** Throws a {@link Fault} when nothing in the text looks like a rule, or it takes too long to read. */
    public AnswerReader(Grammar grammar, String text) {
        this.grammar = grammar;
        this.vocabulary = new Vocabulary(grammar);
        this.reader = new LineReader(grammar, vocabulary);
        this.definitions = new Definitions(grammar, vocabulary, reader);
        List<Token> tokens = Symbols.read(text);
        List<List<Token>> lines = Latex.lines(tokens);
        if (lines.size() > MOST_LINES) {
            throw new Fault(Fault.Kind.LIMIT, lines.get(MOST_LINES).get(0).position(), TOO_LONG.with(MOST_LINES));
        }
        List<Sheet.Row> rows = Sheet.of(lines.stream()
                .map(line -> Shorthands.expand(grammar, vocabulary, line))
                .filter(line -> !line.isEmpty())
                .toList());
        for (Blocks.Block block : new Blocks(vocabulary, reader, rows).all()) {
            try {
                read(block);
                checkNoAnalogy(block.tokens());
            } catch (Fault fault) {
                reader.checkBudget(fault.position());
                unread.add(fault);
            }
        }
        if (drafts.isEmpty() && unread.isEmpty()) {
            throw new Tokens(tokens).expected(A_RULE);
        }
    }

    public List<WrittenRule> rules() {
        return drafts.stream()
                .map(draft -> new WrittenRule(draft.rule(), isDoubtful(draft)))
                .toList();
    }

    /** What looks like a rule but cannot be read. */
    public List<Fault> unread() {
        return unread;
    }

    /**
     * Whether a reduction may be meant for values only, though it was read for any terms: it has a {@code v} that the
     * grammar lacks, a sort of the student's own, or a remark on values.
     */
    public boolean mayBeForValues(Rule rule) {
        if (rule.premises().stream().anyMatch(Term.Node.class::isInstance)) {
            return false;
        }
        Set<String> stems = Vocabulary.metas(rule.terms()).stream()
                .map(meta -> Symbols.stem(meta.name()))
                .filter(stem -> !vocabulary.isDeclared(stem))
                .collect(Collectors.toSet());
        // Next to u, the letter v is only the next one.
        return (stems.contains("v") && !stems.contains("u"))
                || definitions.usesOwnSort(rule)
                || drafts.stream()
                        .filter(draft -> draft.rule().at().equals(rule.at()) && draft.isDoubtful())
                        .flatMap(draft -> draft.asides().stream())
                        .anyMatch(token -> VALUES.contains(token.folded()));
    }

    private boolean isDoubtful(Draft draft) {
        return draft.isDoubtful()
                || definitions.usesOwnSort(draft.rule())
                || (drafts.size() + unread.size() > 1
                        && strays.contains(draft.rule().at()));
    }

    private void read(Blocks.Block block) {
        List<Token> line = block.line();
        if (definitions.fillsContext(line)) {
            return;
        }
        if (block.barred()) {
            afterStray = false;
            readBarred(block);
            return;
        }
        if (definitions.read(line, rule -> add(new Draft(rule), line), unread::add) || readCondition(line)) {
            return;
        }
        if (!Lines.isHeading(line)) {
            readUnbarred(line);
        }
    }

    private void readUnbarred(List<Token> line) {
        List<Draft> found = reader.rules(line, List.of());
        if (found.isEmpty()) {
            found = definitions.unannounced(line).stream()
                    .map(rule -> new Draft(rule).beside(line))
                    .toList();
        }
        if (found.isEmpty() && (Lines.hasRelation(line) || vocabulary.mentionsConstruct(line))) {
            afterStray = !vocabulary.isSentence(line);
            throw failure(line, grammar.judgement());
        }
        for (Draft draft : found) {
            Rule rule = draft.rule();
            boolean stray = rule.premises().isEmpty()
                    && vocabulary.isGeneral(rule.conclusion())
                    && !vocabulary.isKeyword(Lines.last(line));
            boolean orphan = afterStray && rule.premises().isEmpty();
            add(orphan ? draft.beside(line) : draft, line);
            if (stray) {
                strays.add(rule.at());
            }
            afterStray = stray;
        }
    }

    /** A line that parses to its end was refused for a word, such as {@code bool}, that is too long for a metavariable. */
    private Fault failure(List<Token> line, Sort sort) {
        Fault fault = reader.phrase(line).failure(sort);
        boolean atEnd = fault.position().line() == Lines.last(line).line()
                && fault.position().column() > Lines.last(line).position().column();
        return line.stream()
                .skip(Math.max(0, Lines.indexOf(line, Lines.TURNSTILE)))
                .filter(token -> atEnd && token.kind() == Token.Kind.WORD)
                .filter(token -> !vocabulary.isKeyword(token) && vocabulary.isWordy(token.text()))
                .findFirst()
                .map(word -> new Tokens(List.of(word)).expected(A_KEYWORD))
                .orElse(fault);
    }

    /** "Likewise for the others" gives rules that only a person can read. */
    private static void checkNoAnalogy(List<Token> tokens) {
        String words = tokens.stream().map(Token::folded).collect(Collectors.joining(" "));
        if (ANALOGY.matcher(words).find()) {
            throw new Tokens(tokens).expected(EACH_RULE);
        }
    }

    private void readBarred(Blocks.Block block) {
        List<Term> premises = new ArrayList<>();
        List<Token> asides = new ArrayList<>();
        List<Token> name = new ArrayList<>();
        for (List<Token> text : block.around()) {
            List<Term> read = reader.premises(text, asides);
            premises.addAll(read);
            if (read.isEmpty() && Lines.hasRelation(text) && !vocabulary.isSentence(text)) {
                throw failure(text, grammar.premise());
            }
            if (read.isEmpty()) {
                (text.stream().skip(1).anyMatch(Token::spaced) ? asides : name).addAll(text);
            }
        }
        List<Draft> found = reader.rules(block.line(), premises);
        if (found.isEmpty()) {
            throw failure(block.line(), grammar.judgement());
        }
        found.forEach(draft -> add(draft.named(name).beside(asides), block.tokens()));
    }

    /** A line such as {@code where n ≠ 0} belongs to the rule before it. */
    private boolean readCondition(List<Token> line) {
        int last = drafts.size() - 1;
        if (last < 0 || !Lines.isConnective(line.get(0)) || !Lines.hasRelation(line) || Lines.isHeading(line)) {
            return false;
        }
        List<Token> asides = new ArrayList<>();
        List<Term> conditions = reader.premises(line, asides);
        boolean standsAlone = reader.rules(line, List.of()).stream()
                .anyMatch(draft -> !vocabulary.isGeneral(draft.rule().conclusion()));
        if (standsAlone) {
            return false;
        }
        Draft draft = drafts.remove(last);
        boolean whole = !conditions.isEmpty() && asides.isEmpty();
        add(whole ? draft.given(conditions) : draft.beside(line), line);
        return whole;
    }

    private void add(Draft draft, List<Token> written) {
        drafts.add(draft.mended(new Habits(grammar, written)));
    }
}
