package grader.lang.rules.syntax;

import static java.util.stream.Collectors.toSet;

import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Reads the declarations of a rule system. Each uses only the sorts and forms that the whole text declares. */
public final class GrammarReader {
    private static final Set<String> DIRECTIVES = Set.of(
            "names",
            "integers",
            "table",
            "judgement",
            "judgment",
            "auxiliary",
            "binds",
            "sugar",
            "notation",
            "spell",
            "context",
            "constant");
    private static final int MOST_LINES = Production.LINE;

    private static final Text A_SHORTER_SORT =
            new Text("at most {0} lines for one sort", "au plus {0} lignes pour une sorte");
    private static final Text ONE_LINE = new Text(
            "a new declaration, since only `::=` goes on after `|`",
            "une nouvelle déclaration, car seul `::=` se poursuit après `|`");
    private static final Text A_KEY = new Text("a sort of names or of integers", "une sorte de noms ou d'entiers");
    private static final Text A_SEQUENCE = new Text(
            "a sort that is only a sequence, as in `es ::= e , ... , e`",
            "une sorte réduite à une suite, comme dans `es ::= e , ... , e`");
    private static final Text A_SPELLING = new Text("another spelling", "une autre graphie");
    private static final Text A_METAVARIABLE = new Text("a declared metavariable", "une métavariable déclarée");
    private static final Text A_NEW_NAME =
            new Text("a metavariable not yet declared", "une métavariable non encore déclarée");
    private static final Text A_FORM =
            new Text("a new form with a symbol in it", "une forme nouvelle qui contient un symbole");
    private static final Text AN_ALTERNATIVE = new Text(
            "an alternative that does not lead back to its own sort",
            "une alternative qui ne ramène pas à sa propre sorte");

    private final Grammar grammar = new Grammar();
    private final Notations notations = new Notations(grammar);
    private final Forms forms = new Forms(grammar);
    private final List<List<Token>> others = new ArrayList<>();

    /** Keeps the lines that are not declarations for {@link #others()}. */
    public GrammarReader(List<List<Token>> lines) {
        List<List<List<Token>>> declarations = new ArrayList<>();
        Set<String> contexts = lines.stream()
                .filter(line -> line.size() > 1 && line.get(0).is("context"))
                .map(line -> line.get(1).text())
                .collect(toSet());
        boolean open = false;
        for (List<Token> line : lines) {
            if (open && line.get(0).is("|")) {
                declarations.get(declarations.size() - 1).add(line);
                continue;
            }
            open = DIRECTIVES.contains(line.get(0).text())
                    || (indexOf(line, "::=") > 0
                            && !contexts.contains(line.get(0).text()));
            if (open) {
                declarations.add(new ArrayList<>(List.of(line)));
            } else {
                others.add(line);
            }
        }
        declarations.forEach(declaration -> declareSort(new Tokens(declaration.get(0))));
        declarations.forEach(this::declareForms);
        grammar.sorts.values().forEach(sort -> sort.productions().forEach(Production::rankByOperator));
        for (Sort sort : grammar.sorts.values()) {
            grammar.refinements.computeIfAbsent(
                    sort,
                    whole -> grammar.sorts.values().stream()
                            .filter(part -> !whole.includes(part) && part.refines(whole))
                            .collect(toSet()));
        }
        notations.addToEverySort();
        Meanings meanings = new Meanings(grammar, forms, notations);
        declarations.forEach(declaration -> meanings.declare(new Tokens(declaration.get(0))));
    }

    public Grammar grammar() {
        return grammar;
    }

    /** The lines of rules and of contexts. */
    public List<List<Token>> others() {
        return others;
    }

    private void declareSort(Tokens line) {
        Sort.Kind kind = switch (line.peek().text()) {
            case "names" -> Sort.Kind.NAMES;
            case "integers" -> Sort.Kind.INTEGERS;
            case "table" -> Sort.Kind.TABLES;
            default -> DIRECTIVES.contains(line.peek().text()) ? Sort.Kind.NOTATION : Sort.Kind.TREES;
        };
        if (kind == Sort.Kind.NOTATION) {
            return;
        }
        line.reset(kind == Sort.Kind.TREES ? 0 : 1);
        Sort sort = new Sort(line.peek().text(), kind);
        do {
            if (line.peek().kind() != Token.Kind.WORD
                    || grammar.sorts.putIfAbsent(line.peek().text(), sort) != null) {
                throw line.expected(A_NEW_NAME);
            }
            line.next();
        } while (line.accept(","));
        if (kind == Sort.Kind.INTEGERS && line.accept("(")) {
            line.expect("signed");
            line.expect(")");
            grammar.signed.add(sort);
        }
        switch (kind) {
            case TREES -> line.expect("::=");
            case TABLES -> line.expect(":");
            default -> line.expectEnd();
        }
    }

    private void declareForms(List<List<Token>> declaration) {
        List<Token> first = declaration.get(0);
        Tokens line = new Tokens(first);
        String directive = line.next().text();
        if (declaration.size() > (DIRECTIVES.contains(directive) ? 1 : MOST_LINES)) {
            throw new Tokens(declaration.get(declaration.size() - 1))
                    .expected(DIRECTIVES.contains(directive) ? ONE_LINE : A_SHORTER_SORT.with(MOST_LINES));
        }
        if (List.of("judgement", "judgment", "auxiliary").contains(directive)) {
            judgement(line, directive.equals("auxiliary"));
        } else if (directive.equals("table")) {
            Sort table = sort(line);
            line.reset(indexOf(first, ":") + 1);
            Fault noKey = line.expected(A_KEY);
            Sort key = sort(line);
            if (key.kind() != Sort.Kind.NAMES && key.kind() != Sort.Kind.INTEGERS) {
                throw noKey;
            }
            line.expect("->");
            notations.addTable(table, key, sort(line));
            line.expectEnd();
        } else if (directive.equals("spell")) {
            spell(line);
        } else if (!DIRECTIVES.contains(directive) && indexOf(first, "...") > 0) {
            line.reset(indexOf(first, "::=") + 1);
            sequence(sort(new Tokens(first)), line, declaration.size());
        } else if (!DIRECTIVES.contains(directive)) {
            for (int level = 0; level < declaration.size(); level++) {
                List<Token> row = declaration.get(level);
                alternatives(
                        sort(new Tokens(first)),
                        row.subList(level == 0 ? indexOf(row, "::=") + 1 : 1, row.size()),
                        level * Production.LINE);
            }
        }
    }

    /** As in {@code es ::= e , ... , e}, which is short for {@code es ::= e | e , es}. */
    private void sequence(Sort sort, Tokens line, int lines) {
        Fault malformed = line.expected(A_SEQUENCE);
        List<Production.Item> items = new ArrayList<>(forms.items(line, "..."));
        line.expect("...");
        List<Production.Item> after = forms.items(line, "|");
        if (lines > 1
                || !line.atEnd()
                || items.isEmpty()
                || items.size() != after.size()
                || !(items.get(0) instanceof Production.Slot element)
                || !items.subList(1, items.size()).equals(after.subList(0, after.size() - 1))
                || element.sort().includes(sort)) {
            throw malformed;
        }
        if (items.size() == 1) {
            // With no separator, parentheses would make two elements look like one.
            sort.forbidGrouping();
        }
        items.add(new Production.Slot(sort, sort.name()));
        sort.include(element.sort());
        sort.add(new Production(sort, items, 0, true));
    }

    private void alternatives(Sort sort, List<Token> row, int level) {
        int size = row.size();
        boolean groupsRight = size > 3
                && row.get(size - 3).is("(")
                && row.get(size - 2).is("right")
                && row.get(size - 1).is(")");
        Tokens tokens = new Tokens(groupsRight ? row.subList(0, size - 3) : row);
        do {
            Fault circular = tokens.expected(AN_ALTERNATIVE);
            List<Production.Item> items = forms.items(tokens, "|");
            if (items.size() == 1
                    && items.get(0) instanceof Production.Slot slot
                    && !slot.sort().includes(sort)) {
                sort.include(slot.sort());
            } else if (items.isEmpty() || (items.size() == 1 && items.get(0) instanceof Production.Slot)) {
                throw circular;
            } else {
                sort.add(new Production(sort, items, level, groupsRight));
            }
        } while (tokens.accept("|"));
    }

    private void judgement(Tokens line, boolean auxiliary) {
        Fault notNew = line.expected(A_FORM);
        Production form = new Production(grammar.judgement(), forms.items(line, "gives"), 0, false);
        if (form.items().size() == form.slots().size()
                || grammar.judgements.keySet().stream().anyMatch(form::isSameForm)) {
            throw notNew;
        }
        Set<Integer> outputs = new TreeSet<>();
        List<String> names = form.slots().stream().map(Production.Slot::name).toList();
        while (line.accept("gives", ",")) {
            outputs.add(Forms.slotNamed(line, names));
        }
        line.expectEnd();
        grammar.judgement().add(form);
        grammar.judgements.put(form, new Judgement(form, outputs, auxiliary));
    }

    private void spell(Tokens line) {
        String literal = line.next().text();
        line.expect("as");
        if (line.atEnd()) {
            throw line.expected(A_SPELLING);
        }
        grammar.spell(literal, line.rest().stream().map(Token::text).toList());
    }

    private Sort sort(Tokens line) {
        Sort sort = grammar.sortOf(line.peek().text()).orElseThrow(() -> line.expected(A_METAVARIABLE));
        line.next();
        return sort;
    }

    static int indexOf(List<Token> line, String text) {
        return line.stream().map(Token::text).toList().indexOf(text);
    }
}
