package grader.lang.rules.syntax;

import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the declarations that speak of terms, and so need the grammar's forms. They take effect in their order. */
record Meanings(Grammar grammar, Forms forms, Notations notations) {
    private static final Text A_PATTERN = new Text(
            "one construct of the grammar, with a metavariable in each slot",
            "une construction de la grammaire, avec une métavariable à chaque place");
    private static final Text A_MEANING = new Text(
            "a construct with the same metavariables as before `means`",
            "une construction qui a les mêmes métavariables qu'avant `means`");
    private static final Text A_REDUCTION =
            new Text("a judgement with two slots of one sort", "un jugement à deux places de même sorte");
    private static final Text A_NAME =
            new Text("a metavariable declared by `names`", "une métavariable déclarée par `names`");
    private static final Text A_CONSTANT = new Text(
            "a declared metavariable with an index, such as `Γ0`",
            "une métavariable déclarée suivie d'un indice, comme `Γ0`");
    private static final Text NOT_ON_THE_LEFT =
            new Text("`{0}` does not appear before `means`", "`{0}` ne figure pas avant `means`");
    private static final Text NOT_CLOSED = new Text(
            "a constant cannot hold the metavariable `{0}`", "une constante ne peut contenir la métavariable `{0}`");

    void declare(Tokens line) {
        switch (line.next().text()) {
            case "binds" -> binds(line);
            case "sugar" -> sugar(line, false);
            case "notation" -> sugar(line, true);
            case "context" -> context(line);
            case "constant" -> constant(line);
            default -> {}
        }
    }

    /** As in {@code binds x in e2 : let x = e1 in e2}. */
    private void binds(Tokens line) {
        int start = line.mark();
        skipPast(line, ":");
        Fault unknown = line.expected(A_PATTERN);
        Production written = written(line, "");
        Production form = declared(written).orElseThrow(() -> unknown);
        line.reset(start);
        List<Integer> bound = new ArrayList<>();
        do {
            Fault noName = line.expected(A_NAME);
            int slot = Forms.slotNamed(line, names(written));
            if (form.slots().get(slot).sort().kind() != Sort.Kind.NAMES) {
                throw noName;
            }
            bound.add(slot);
            grammar.bindable.add(form.slots().get(slot).sort());
        } while (line.accept(","));
        line.expect("in");
        List<Grammar.Binder> binders = grammar.binders.computeIfAbsent(form.shape(), shape -> new ArrayList<>());
        do {
            int scope = Forms.slotNamed(line, names(written));
            bound.forEach(name -> binders.add(new Grammar.Binder(name, scope)));
            notations.addSubstitution(
                    form.slots().get(scope).sort(),
                    form.slots().get(bound.get(0)).sort());
        } while (line.accept(","));
        line.expect(":");
    }

    /** As in {@code sugar e1 + e2 means + e1 e2}. A form that the grammar lacks joins the sort of what it means. */
    private void sugar(Tokens line, boolean printed) {
        Fault empty = line.expected(A_PATTERN);
        Production written = written(line, "means");
        line.expect("means");
        if (written.items().isEmpty() || line.atEnd()) {
            throw line.atEnd() ? line.expected(A_PATTERN) : empty;
        }
        Parser parser = Parser.ofRules(grammar, line.rest());
        Optional<Production> declared = declared(written);
        Sort sort = declared.map(Production::sort).orElseGet(() -> likeliestSort(parser));
        Term template = parser.whole(sort);
        List<String> names = new ArrayList<>(names(written));
        List<Sort> blanks = new ArrayList<>();
        for (Term.Meta meta : metavariables(template)) {
            if (meta.name().startsWith("_")) {
                names.add(meta.name());
                blanks.add(meta.sort());
            } else if (!names.contains(meta.name())) {
                throw new Fault(Fault.Kind.SYNTAX, line.peek().position(), NOT_ON_THE_LEFT.with(meta.name()));
            }
        }
        Production form = declared.orElseGet(() -> new Production(sort, written.items(), 0, false));
        if (form.items().size() == 1 && form.recursAt(0)) {
            throw empty;
        }
        if (printed) {
            List<String> used =
                    metavariables(template).stream().map(Term.Meta::name).toList();
            if (!(template instanceof Term.Node root) || !blanks.isEmpty() || !used.containsAll(names)) {
                throw line.expected(A_MEANING);
            }
            root.production().printsAs(new Sugar(form, names, root));
        }
        if (declared.isEmpty()) {
            sort.add(form);
        }
        for (Production variant : form.variants()) {
            variant.leavesOpen(blanks);
            variant.means(parts -> Terms.replace(
                    template, term -> term instanceof Term.Meta meta ? parts.get(names.indexOf(meta.name())) : term));
        }
    }

    private Sort likeliestSort(Parser parser) {
        return Stream.concat(Stream.of(grammar.judgement()), grammar.sorts.values().stream())
                .min(Comparator.comparingInt(
                        sort -> parser.best(sort).map(Parser.Reading::cost).orElse(Integer.MAX_VALUE)))
                .orElseThrow();
    }

    /** As in {@code context E of e -> e'}. */
    private void context(Tokens line) {
        String name = line.next().text();
        line.expect("of");
        if (line.atEnd()) {
            throw line.expected(A_REDUCTION);
        }
        Judgement reduction =
                grammar.formOf((Term.Node) Parser.ofRules(grammar, line.rest()).whole(grammar.judgement()));
        List<Production.Slot> slots = reduction.form().slots();
        if (slots.size() != 2 || !slots.get(0).sort().equals(slots.get(1).sort())) {
            throw line.expected(A_REDUCTION);
        }
        grammar.contexts.add(new Grammar.Context(name, reduction));
    }

    /** As in {@code constant Γ0 = true : bool, false : bool}. */
    private void constant(Tokens line) {
        String name = line.peek().text();
        Optional<Sort> sort = grammar.sortOf(name);
        if (sort.isEmpty() || grammar.sorts.containsKey(name)) {
            throw line.expected(A_CONSTANT);
        }
        line.next();
        line.expect("=");
        if (line.atEnd()) {
            throw line.expected(A_PATTERN);
        }
        Term term = Parser.ofTerms(grammar, line.rest(), Set.of()).whole(sort.get());
        List<Term.Meta> open = metavariables(term);
        if (!open.isEmpty()) {
            throw new Fault(
                    Fault.Kind.SYNTAX,
                    line.peek().position(),
                    NOT_CLOSED.with(open.get(0).name()));
        }
        grammar.constants.put(name, new Grammar.Constant(sort.get(), term));
    }

    private static void skipPast(Tokens line, String symbol) {
        while (!line.atEnd() && !line.at(symbol)) {
            line.next();
        }
        line.expect(symbol);
    }

    private Production written(Tokens line, String end) {
        return new Production(grammar.premise(), forms.items(line, end), 0, false);
    }

    private Optional<Production> declared(Production written) {
        return grammar.sorts.values().stream()
                .flatMap(sort -> sort.productions().stream())
                .filter(production -> production.isConstructor() && production.isSameForm(written))
                .findFirst();
    }

    private static List<String> names(Production form) {
        return form.slots().stream().map(Production.Slot::name).toList();
    }

    private static List<Term.Meta> metavariables(Term term) {
        return Terms.all(term)
                .filter(Term.Meta.class::isInstance)
                .map(Term.Meta.class::cast)
                .toList();
    }
}
