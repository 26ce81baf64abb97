package grader.lang.rules.syntax;

import grader.lang.source.Operator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Adds what every system has to its grammar: tables, substitution, arithmetic and side conditions. */
final class Notations {
    private static final List<String> RELATIONS = List.of("<", ">", "≤", "≥");

    private final Grammar grammar;
    private final Set<Sort> substitutable = new HashSet<>();

    Notations(Grammar grammar) {
        this.grammar = grammar;
    }

    void addToEverySort() {
        List<Sort> sorts = grammar.sorts.values().stream().distinct().toList();
        List<Sort> operators = sorts.stream()
                .filter(sort ->
                        sort.isOperators() && sort.productions().stream().anyMatch(Notations::isArithmetic))
                .toList();
        for (Sort sort : sorts) {
            condition(Builtin.EQUAL, sort, "=", sort);
            condition(Builtin.DIFFERENT, sort, "≠", sort);
            addChoice(sort);
            if (sort.kind() == Sort.Kind.INTEGERS) {
                addArithmetic(sort, operators);
            }
        }
    }

    /** Not for a sequence with commas, where several options would be read as one. */
    private void addChoice(Sort sort) {
        if (sort.any(each ->
                each.productions().stream().anyMatch(form -> form.shape().equals("_ , _")))) {
            return;
        }
        Sort options = listOf(sort, Builtin.AMONG);
        for (String member : List.of("∈", "in")) {
            add(grammar.premise(), 0, parts -> joined(Builtin.AMONG, parts), sort, member, "{", options, "}");
        }
    }

    private static boolean isArithmetic(Production operator) {
        return RELATIONS.contains(operator.shape())
                || List.of("=", "≠").contains(operator.shape())
                || Operator.ofSymbol(operator.shape()).isPresent();
    }

    private void addArithmetic(Sort integers, List<Sort> operators) {
        for (Operator operator : Operator.values()) {
            Function<List<Term>, Term> meaning = infix(Builtin.COMPUTE, operator.symbol());
            add(integers, operator.isMultiplicative() ? 2 : 1, meaning, integers, operator.symbol(), integers);
        }
        RELATIONS.forEach(
                relation -> add(grammar.premise(), 0, infix(Builtin.COMPARE, relation), integers, relation, integers));
        for (Sort operator : operators) {
            add(integers, 0, parts -> new Term.Call(Builtin.COMPUTE, parts), integers, operator, integers);
            condition(Builtin.COMPARE, integers, operator, integers);
            condition(Builtin.COMPARE_NOT, "not", integers, operator, integers);
            condition(Builtin.COMPARE_NOT, "not", "(", integers, operator, integers, ")");
        }
    }

    private static Function<List<Term>, Term> infix(Builtin builtin, String symbol) {
        return parts -> new Term.Call(builtin, List.of(parts.get(0), new Term.Name(symbol), parts.get(1)));
    }

    void addTable(Sort table, Sort key, Sort value) {
        Sort entry = new Sort("entry", Sort.Kind.NOTATION);
        Function<List<Term>, Term> single =
                parts -> new Term.Call(Builtin.EXTEND, List.of(Term.Table.EMPTY, parts.get(0), parts.get(1)));
        Stream.of(":", "=", "->", ":=", "←").forEach(binder -> add(entry, 0, single, key, binder, value));
        add(entry, 0, single, "(", key, ",", value, ")");
        Sort entries = new Sort("entries", Sort.Kind.NOTATION);
        entries.include(entry);
        Stream.of(",", ";").forEach(separator -> add(entries, 0, Notations::extended, entries, separator, entry));
        Sort group = new Sort("group", Sort.Kind.NOTATION);
        add(group, 0, parts -> parts.get(0), "[", entries, "]");
        add(group, 0, parts -> parts.get(0), "{", entries, "}");

        Stream.of("∅", "•", ".", "empty", "vide").forEach(symbol -> add(table, 0, parts -> Term.Table.EMPTY, symbol));
        add(table, 0, parts -> Term.Table.EMPTY, "{", "}");
        add(table, 0, parts -> Term.Table.EMPTY, "[", "]");
        add(table, 0, Notations::extended, table, group);
        for (Sort addition : List.of(entry, group)) {
            add(table, 0, parts -> parts.get(0), addition);
            Stream.of(",", "+", ";", "⊕", "⊎", "∪")
                    .forEach(separator -> add(table, 0, Notations::extended, table, separator, addition));
        }
        addNewestFirst(table, key, value, single);
        addLookUps(table, key, value, entry);
    }

    /** As in {@code x : σ, Γ}. It ends with a metavariable, or entries alone could be read in either order. */
    private static void addNewestFirst(Sort table, Sort key, Sort value, Function<List<Term>, Term> single) {
        Sort entry = new Sort("entry", Sort.Kind.NOTATION);
        // With `=`, the premise `A = B` in `A = B, Γ ⊢ e : A` would be taken for an entry.
        Stream.of(":", "->").forEach(binder -> add(entry, 0, single, key, binder, value));
        Sort stack = new Sort("entries", Sort.Kind.NOTATION);
        Function<List<Term>, Term> pushed = parts -> extended(List.of(parts.get(1), parts.get(0)));
        for (Sort older : List.of(table.bare(), stack)) {
            Stream.of(",", "+", "::").forEach(separator -> add(stack, 0, pushed, entry, separator, older));
        }
        add(table, 0, parts -> parts.get(0), stack);
    }

    private void addLookUps(Sort table, Sort key, Sort value, Sort entry) {
        add(value, Production.TIGHTEST, parts -> new Term.Call(Builtin.LOOK_UP, parts), table, "(", key, ")");
        for (String member : List.of("∈", "in")) {
            condition(Builtin.IN_DOMAIN, key, member, "dom", table);
            condition(Builtin.IN_DOMAIN, key, member, table);
            add(grammar.premise(), 0, Notations::membership, entry, member, table);
        }
        condition(Builtin.NOT_IN_DOMAIN, key, "∉", "dom", table);
        condition(Builtin.NOT_IN_DOMAIN, key, "∉", table);
    }

    private static Term membership(List<Term> entryAndTable) {
        List<Term> entry = entryAndTable.get(0).parts();
        Term found = new Term.Call(Builtin.LOOK_UP, List.of(entryAndTable.get(1), entry.get(1)));
        return new Term.Call(Builtin.EQUAL, List.of(found, entry.get(2)));
    }

    /** A table, with entries that were read as extensions of the empty one. */
    private static Term extended(List<Term> tableAndEntries) {
        if (!(tableAndEntries.get(1) instanceof Term.Call last)) {
            return tableAndEntries.get(0);
        }
        List<Term> parts = last.parts();
        return last.withParts(
                List.of(extended(List.of(tableAndEntries.get(0), parts.get(0))), parts.get(1), parts.get(2)));
    }

    void addSubstitution(Sort terms, Sort names) {
        if (!substitutable.add(terms)) {
            return;
        }
        Sort pairs = new Sort("substitution", Sort.Kind.NOTATION);
        Function<List<Term>, Term> pair = parts -> new Term.Call(Builtin.SUBSTITUTE, parts);
        Stream.of("←", ":=", "->", "\\").forEach(arrow -> add(pairs, 1, pair, names, arrow, terms));
        add(pairs, 1, parts -> pair.apply(List.of(parts.get(1), parts.get(0))), terms, "/", names);
        addInParallel(pairs, names, List.of("←", ":="), terms, true);
        addInParallel(pairs, terms, List.of("/"), names, false);
        for (String separator : List.of(",", ";")) {
            add(
                    pairs,
                    0,
                    parts -> pair.apply(parts.stream()
                            .flatMap(part -> part.parts().stream())
                            .toList()),
                    pairs,
                    separator,
                    pairs);
        }
        add(terms, Production.TIGHTEST, parts -> joined(Builtin.SUBSTITUTE, parts), terms, "[", pairs, "]");
        add(terms, Production.TIGHTEST, parts -> joined(Builtin.SUBSTITUTE, parts), terms, "{", pairs, "}");
    }

    /** As in {@code x, y ← a, b}. Reading it from the sign outwards makes its sides equally long. */
    private static void addInParallel(Sort pairs, Sort left, List<String> signs, Sort right, boolean namesFirst) {
        Sort sides = new Sort("sides", Sort.Kind.NOTATION);
        Function<List<Term>, Term> wider = parts -> new Term.Call(
                Builtin.SUBSTITUTE,
                Stream.of(parts.subList(0, 1), parts.get(1).parts(), parts.subList(2, 3))
                        .flatMap(List::stream)
                        .toList());
        add(sides, 0, wider, left, ",", sides, ",", right);
        add(pairs, 1, parts -> paired(wider.apply(parts).parts(), namesFirst), left, ",", sides, ",", right);
        for (String sign : signs) {
            add(sides, 0, parts -> new Term.Call(Builtin.SUBSTITUTE, parts), left, sign, right);
            add(
                    pairs,
                    1,
                    parts -> paired(parts, namesFirst),
                    "(",
                    left,
                    ",",
                    left,
                    ")",
                    sign,
                    "(",
                    right,
                    ",",
                    right,
                    ")");
        }
    }

    private static Term paired(List<Term> sides, boolean namesFirst) {
        int half = sides.size() / 2;
        List<Term> parts = new ArrayList<>();
        for (int at = 0; at < half; at++) {
            parts.add(sides.get(namesFirst ? at : half + at));
            parts.add(sides.get(namesFirst ? half + at : at));
        }
        return new Term.Call(Builtin.SUBSTITUTE, parts);
    }

    /** Items between commas, gathered as the parts of a call. */
    private static Sort listOf(Sort item, Builtin gatherer) {
        Sort list = new Sort("list", Sort.Kind.NOTATION);
        add(list, 0, parts -> new Term.Call(gatherer, parts), item);
        add(list, 0, parts -> joined(gatherer, parts), item, ",", list);
        return list;
    }

    /** A call on a first term and on the parts of a second. */
    private static Term joined(Builtin builtin, List<Term> firstAndOthers) {
        return new Term.Call(
                builtin,
                Stream.concat(Stream.of(firstAndOthers.get(0)), firstAndOthers.get(1).parts().stream())
                        .toList());
    }

    private void condition(Builtin builtin, Object... items) {
        add(grammar.premise(), 0, parts -> new Term.Call(builtin, parts), items);
    }

    /** Each item is a sort or the text of a symbol. */
    private static void add(Sort sort, int level, Function<List<Term>, Term> meaning, Object... items) {
        List<Production.Item> form = Stream.of(items)
                .<Production.Item>map(item -> item instanceof Sort slot
                        ? new Production.Slot(slot, slot.name())
                        : new Production.Literal(item.toString()))
                .toList();
        Production production = new Production(sort, form, level, false);
        production.means(meaning);
        sort.add(production);
    }
}
