package grader.grading.rules;

import grader.exercise.Keys;
import grader.lang.rules.RuleSystem;
import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Judgement;
import grader.lang.rules.syntax.Parser;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Symbols;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Fault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Reads the keys of an exercise of the kind {@code rules}. */
final class SyllabusReader {
    static final String JUDGEMENT = "judgement";
    static final String CONSTRUCTS = "constructs";
    static final String TERMS = "terms";
    static final String SYNONYMS = "synonyms";

    private static final String FORMS = "forms";
    private static final String OPTIONAL = "optional";
    private static final String WEIGHT = "weight";
    private static final int HEAVIEST = 100;

    private final RuleSystem system;
    private final Keys keys;
    private final Term.Node goal;
    private final Judgement judgement;
    private final Sort sort;

    SyllabusReader(RuleSystem system, Keys keys) {
        this.system = system;
        this.keys = keys;
        this.goal = (Term.Node) pattern(system.grammar().judgement(), keys, JUDGEMENT, keys.text(JUDGEMENT));
        this.judgement = system.grammar().formOf(goal);
        this.sort = judgement.form().slots().get(judgement.subject()).sort();
        if (!goal.parts().stream().allMatch(Term.Meta.class::isInstance)) {
            throw keys.broken(JUDGEMENT, "must have a metavariable in each place, as in `" + judgement.form() + "`");
        }
    }

    Syllabus read() {
        Map<Term, Term> synonyms = new LinkedHashMap<>();
        if (keys.has(SYNONYMS)) {
            Keys pairs = keys.mapping(SYNONYMS);
            for (String written : pairs.names()) {
                Term from = pattern(sort, pairs, written, written);
                Term to = pattern(sort, pairs, written, pairs.text(written));
                if (!Patterns.metas(from).containsAll(Patterns.metas(to))) {
                    throw pairs.broken(written, "must have no other metavariables on its right than on its left");
                }
                synonyms.put(from, to);
            }
        }
        Syllabus syllabus = new Syllabus(
                system,
                judgement,
                keys.mappings(CONSTRUCTS).stream().map(this::construct).toList(),
                synonyms);
        Set<Construct> ruled = system.rules().stream()
                .flatMap(rule -> syllabus.ownerOf(Unfolding.narrowed(rule)).stream())
                .collect(Collectors.toSet());
        for (Construct construct : syllabus.constructs()) {
            if (!ruled.contains(construct)) {
                throw keys.broken(
                        CONSTRUCTS, "lists `" + construct.name().en() + "`, for which the system has no rule");
            }
        }
        return syllabus;
    }

    private Construct construct(Keys own) {
        own.allowOnly(Set.of("name", FORMS, OPTIONAL, WEIGHT, TERMS));
        List<Construct.Form> forms = new ArrayList<>();
        for (String key : own.has(OPTIONAL) ? List.of(FORMS, OPTIONAL) : List.of(FORMS)) {
            own.texts(key).forEach(text -> forms.add(form(pattern(sort, own, key, text), own, key.equals(OPTIONAL))));
        }
        return new Construct(own.translated("name"), own.has(WEIGHT) ? own.integer(WEIGHT, 1, HEAVIEST) : 1, forms);
    }

    private Construct.Form form(Term subject, Keys own, boolean optional) {
        List<Term> parts = new ArrayList<>(goal.parts());
        parts.set(judgement.subject(), subject);
        Map<Term.Meta, List<Term>> pools = new LinkedHashMap<>();
        for (int slot = 0; slot < parts.size(); slot++) {
            if (judgement.outputs().contains(slot)) {
                parts.set(
                        slot,
                        new Term.Meta(
                                "?" + slot, judgement.form().slots().get(slot).sort()));
            } else {
                Patterns.metas(parts.get(slot)).forEach(meta -> pools.put(meta, pool(meta, own)));
            }
        }
        return new Construct.Form(subject, new Term.Node(goal.production(), parts), pools, optional);
    }

    /** The terms under the metavariable's name, or else under its stem. A construct's own come first. */
    private List<Term> pool(Term.Meta meta, Keys own) {
        for (Keys holder : own.has(TERMS) ? List.of(own, keys) : List.of(keys)) {
            Keys terms = holder.mapping(TERMS);
            for (String name : List.of(meta.name(), Symbols.stem(meta.name()))) {
                if (terms.has(name)) {
                    return terms.texts(name).stream()
                            .map(text -> term(meta.sort(), terms, name, text))
                            .sorted(Comparator.comparingInt(Patterns::size))
                            .toList();
                }
            }
        }
        throw keys.broken(TERMS, "must list what to try for `" + meta.name() + "`");
    }

    private Term term(Sort wanted, Keys holder, String key, String text) {
        Term term = checked(holder, key, text, () -> system.parse(wanted, text));
        if (!Patterns.metas(term).isEmpty()) {
            throw holder.broken(key, "has `" + text + "`, which must hold no metavariable");
        }
        return Terms.replace(term, SyllabusReader::asTable);
    }

    /** An environment is read as a chain of extensions. */
    private static Term asTable(Term term) {
        if (term instanceof Term.Call call
                && call.builtin() == Builtin.EXTEND
                && call.parts().get(0) instanceof Term.Table table) {
            Map<Term, Term> entries = new LinkedHashMap<>(table.entries());
            entries.put(call.parts().get(1), call.parts().get(2));
            return new Term.Table(entries);
        }
        return term;
    }

    private Term pattern(Sort wanted, Keys holder, String key, String text) {
        return checked(
                holder,
                key,
                text,
                () -> Parser.ofRules(system.grammar(), Symbols.read(text)).whole(wanted));
    }

    private static Term checked(Keys holder, String key, String text, Supplier<Term> reading) {
        try {
            return reading.get();
        } catch (Fault fault) {
            throw holder.broken(
                    key,
                    "has `" + text + "`, which cannot be read: "
                            + fault.reason().en());
        }
    }
}
