package grader.lang.rules.syntax;

import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reads the declarations of a rule system. Each uses only the sorts and forms that the whole text declares. */
public final class GrammarReader {
    private static final Set<String> DIRECTIVES =
            Set.of("names", "integers", "table", "judgement", "auxiliary", "binds", "sugar", "spell", "context");

    private static final Text A_METAVARIABLE = new Text("a declared metavariable", "une métavariable déclarée");
    private static final Text A_NEW_NAME =
            new Text("a metavariable not yet declared", "une métavariable non encore déclarée");
    private static final Text A_FORM =
            new Text("a new form with a symbol in it", "une forme nouvelle qui contient un symbole");
    private static final Text A_PATTERN = new Text(
            "one construct of the grammar, with a metavariable in each slot",
            "une construction de la grammaire, avec une métavariable à chaque place");
    private static final Text A_SLOT = new Text("a metavariable of that form", "une métavariable de cette forme");
    private static final Text A_REDUCTION =
            new Text("a judgement with two slots of one sort", "un jugement à deux places de même sorte");
    private static final Text AN_ALTERNATIVE = new Text(
            "an alternative that does not lead back to its own sort",
            "une alternative qui ne ramène pas à sa propre sorte");

    private final Grammar grammar = new Grammar();
    private final Notations notations = new Notations(grammar);
    private final List<List<Token>> others = new ArrayList<>();

    /** Keeps the lines that are not declarations for {@link #others()}. */
    public GrammarReader(List<List<Token>> lines) {
        List<List<List<Token>>> declarations = new ArrayList<>();
        boolean open = false;
        for (List<Token> line : lines) {
            if (open && line.get(0).is("|")) {
                declarations.get(declarations.size() - 1).add(line);
                continue;
            }
            open = DIRECTIVES.contains(line.get(0).text()) || (indexOf(line, "::=") > 0 && !isContext(line, lines));
            if (open) {
                declarations.add(new ArrayList<>(List.of(line)));
            } else {
                others.add(line);
            }
        }
        declarations.forEach(declaration -> declareSort(new Tokens(declaration.get(0))));
        declarations.forEach(this::declareForms);
        notations.addToEverySort();
        declarations.forEach(declaration -> declareMeaning(new Tokens(declaration.get(0))));
    }

    public Grammar grammar() {
        return grammar;
    }

    /** The lines of rules and of contexts. */
    public List<List<Token>> others() {
        return others;
    }

    private static boolean isContext(List<Token> line, List<List<Token>> lines) {
        return lines.stream()
                .anyMatch(other -> other.size() > 1
                        && other.get(0).is("context")
                        && other.get(1).text().equals(line.get(0).text()));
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
        if (directive.equals("judgement") || directive.equals("auxiliary")) {
            judgement(line, directive.equals("auxiliary"));
        } else if (directive.equals("table")) {
            Sort table = sort(line);
            line.reset(indexOf(first, ":") + 1);
            Sort key = sort(line);
            line.expect("->");
            notations.addTable(table, key, sort(line));
            line.expectEnd();
        } else if (directive.equals("spell")) {
            spell(line);
        } else if (!DIRECTIVES.contains(directive)) {
            for (int level = 0; level < declaration.size(); level++) {
                List<Token> row = declaration.get(level);
                alternatives(
                        sort(new Tokens(first)),
                        row.subList(level == 0 ? indexOf(row, "::=") + 1 : 1, row.size()),
                        level);
            }
        }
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
            List<Production.Item> items = items(tokens, "|");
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
        Production form = new Production(grammar.judgement(), items(line, "gives"), 0, false);
        if (form.items().size() == form.slots().size() || grammar.judgements.containsKey(form.shape())) {
            throw notNew;
        }
        Set<Integer> outputs = new TreeSet<>();
        List<String> names = form.slots().stream().map(Production.Slot::name).toList();
        while (line.accept("gives", ",")) {
            outputs.add(slotNamed(line, names));
        }
        line.expectEnd();
        grammar.judgement().add(form);
        grammar.judgements.put(form.shape(), new Judgement(form, outputs, auxiliary));
    }

    /** A word that is no metavariable is a keyword, as is anything between quotes. */
    private List<Production.Item> items(Tokens tokens, String end) {
        List<Production.Item> items = new ArrayList<>();
        while (!tokens.atEnd() && !tokens.at(end)) {
            boolean quoted = tokens.accept("\"");
            Token token = tokens.next();
            Optional<Sort> sort = quoted ? Optional.empty() : grammar.sortOf(token.text());
            if (quoted) {
                tokens.expect("\"");
            } else if (sort.isEmpty() && token.kind() == Token.Kind.WORD) {
                grammar.keywords.add(token.text());
            }
            items.add(sort.<Production.Item>map(slot -> new Production.Slot(slot, token.text()))
                    .orElse(new Production.Literal(token.text())));
        }
        return items;
    }

    private void spell(Tokens line) {
        Set<String> spellings = grammar.spellings.computeIfAbsent(line.next().text(), symbol -> new HashSet<>());
        line.expect("as");
        line.rest().forEach(token -> spellings.add(token.text()));
    }

    private void declareMeaning(Tokens line) {
        switch (line.next().text()) {
            case "binds" -> binds(line);
            case "sugar" -> sugar(line);
            case "context" -> context(line);
            default -> {}
        }
    }

    /** As in {@code binds x in e2 : let x = e1 in e2}. */
    private void binds(Tokens line) {
        int colon = indexOf(line.rest(), ":");
        Term.Node pattern = pattern(line.rest().subList(colon + 1, line.rest().size()));
        List<Integer> bound = new ArrayList<>();
        do {
            bound.add(slotNamed(line, metavariables(pattern)));
        } while (line.accept(","));
        line.expect("in");
        List<Grammar.Binder> binders =
                grammar.binders.computeIfAbsent(pattern.production().shape(), shape -> new ArrayList<>());
        do {
            int scope = slotNamed(line, metavariables(pattern));
            bound.forEach(name -> binders.add(new Grammar.Binder(name, scope)));
        } while (line.accept(","));
        line.expect(":");
        notations.addSubstitution(
                pattern.production().sort(),
                pattern.production().slots().get(bound.get(0)).sort());
    }

    /** As in {@code sugar e1 + e2 means + e1 e2}. */
    private void sugar(Tokens line) {
        int means = indexOf(line.rest(), "means");
        Term.Node pattern =
                pattern(line.rest().subList(0, means < 0 ? line.rest().size() : means));
        line.reset(line.mark() + (means < 0 ? line.rest().size() : means));
        line.expect("means");
        Term template =
                Parser.ofRules(grammar, line.rest()).whole(pattern.production().sort());
        List<String> names = metavariables(pattern);
        pattern.production()
                .means(parts -> Terms.replace(
                        template,
                        term -> term instanceof Term.Meta meta && names.contains(meta.name())
                                ? parts.get(names.indexOf(meta.name()))
                                : term));
    }

    /** As in {@code context E of e -> e'}. */
    private void context(Tokens line) {
        String name = line.next().text();
        line.expect("of");
        Judgement reduction =
                grammar.formOf((Term.Node) Parser.ofRules(grammar, line.rest()).whole(grammar.judgement()));
        List<Production.Slot> slots = reduction.form().slots();
        if (slots.size() != 2 || !slots.get(0).sort().equals(slots.get(1).sort())) {
            throw line.expected(A_REDUCTION);
        }
        grammar.contexts.add(new Grammar.Context(name, reduction));
    }

    /** The production that has the same words and symbols as the tokens, and the same sorts between them. */
    private Term.Node pattern(List<Token> tokens) {
        List<Production.Item> items = items(new Tokens(tokens), "");
        Production written = new Production(grammar.premise(), items, 0, false);
        List<Sort> slots = written.slots().stream().map(Production.Slot::sort).toList();
        return grammar.sorts.values().stream()
                .flatMap(sort -> sort.productions().stream())
                .filter(production ->
                        production.isConstructor() && production.shape().equals(written.shape()))
                .filter(production -> production.slots().stream()
                        .map(Production.Slot::sort)
                        .toList()
                        .equals(slots))
                .findFirst()
                .map(production -> new Term.Node(
                        production,
                        written.slots().stream()
                                .<Term>map(slot -> new Term.Meta(slot.name(), slot.sort()))
                                .toList()))
                .orElseThrow(() -> new Tokens(tokens).expected(A_PATTERN));
    }

    private static List<String> metavariables(Term.Node pattern) {
        return pattern.parts().stream().map(part -> ((Term.Meta) part).name()).toList();
    }

    private static int slotNamed(Tokens line, List<String> names) {
        if (!names.contains(line.peek().text())) {
            throw line.expected(A_SLOT);
        }
        return names.lastIndexOf(line.next().text());
    }

    private Sort sort(Tokens line) {
        Sort sort = grammar.sortOf(line.peek().text()).orElseThrow(() -> line.expected(A_METAVARIABLE));
        line.next();
        return sort;
    }

    private static int indexOf(List<Token> line, String text) {
        return line.stream().map(Token::text).toList().indexOf(text);
    }
}
