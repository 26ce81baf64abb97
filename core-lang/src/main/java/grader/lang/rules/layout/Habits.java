package grader.lang.rules.layout;

import java.util.ArrayList;
import grader.lang.rules.syntax.Builtin;
import java.util.stream.Collectors;
import grader.lang.rules.syntax.Grammar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import grader.lang.rules.syntax.Rule;
import java.util.Set;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Token;

/** Reads a rule's metavariables as its writer meant them, whatever the grammar calls by those names. */
record Habits(Grammar grammar, List<Token> written) {
    private static final Set<String> EMPTY_TABLES = Set.of("∅", "•", "empty", "vide");

    private static final Set<Builtin> COMPARISONS = Set.of(Builtin.EQUAL, Builtin.DIFFERENT, Builtin.AMONG);

Rule mend(Rule rule) {
        return widened(turned(apart(compared(inAnyEnvironment(rule)))));
    }

    /** {@code ⊢ n : int} leaves out the environment, where {@code ∅ ⊢ n : int} demands an empty one. */
    private Rule inAnyEnvironment(Rule rule) {
        int slot = rule.conclusion().parts().indexOf(Term.Table.EMPTY);
        if (slot < 0 || written.stream().anyMatch(token -> EMPTY_TABLES.contains(token.text()))) {
            return rule;
        }
        Sort sort = rule.conclusion().production().slots().get(slot).sort();
        Term table = Vocabulary.metas(rule.terms()).stream()
                .filter(meta -> meta.sort().equals(sort))
                .findFirst()
                .orElse(new Term.Meta(sort.name(), sort));
        return rule.replace(term -> term.equals(Term.Table.EMPTY) ? table : term);
    }

    /** Nothing in {@code A = B} tells what is compared, but the judgements do. */
    private static Rule compared(Rule rule) {
        Map<String, Term.Meta> judged = new HashMap<>();
        Vocabulary.metas(rule.terms().stream().filter(Term.Node.class::isInstance).toList())
                .forEach(meta -> judged.putIfAbsent(meta.name(), meta));
        return rule.replace(term -> {
            if (!(term instanceof Term.Call call) || !COMPARISONS.contains(call.builtin())) {
                return term;
            }
            return call.withParts(call.parts().stream()
                    .map(part -> part instanceof Term.Meta meta && !areRelated(meta, judged.getOrDefault(meta.name(), meta))
                            ? judged.getOrDefault(meta.name(), meta)
                            : part)
                    .toList());
        });
    }

    private static boolean areRelated(Term.Meta one, Term.Meta other) {
        return one.sort().includes(other.sort()) || other.sort().includes(one.sort());
    }

    /** One letter for two things of unrelated sorts, as {@code t} for a tail and a type, names two metavariables. */
    private static Rule apart(Rule rule) {
        Map<String, Term.Meta> first = new HashMap<>();
        return rule.replace(term -> {
            if (!(term instanceof Term.Meta meta)) {
                return term;
            }
            return areRelated(meta, first.computeIfAbsent(meta.name(), name -> meta)) ? term : new Term.Meta(meta.name() + "_" + meta.sort().name(), meta.sort());
        });
    }

    /** Some courses write {@code e[x/v]} for what others write {@code e[v/x]}. Only a bound name can be replaced. */
    private Rule turned(Rule rule) {
        if (Lines.indexOf(written, "/") < 0) {
            return rule;
        }
        Set<String> bound = namesIn(List.of(rule.conclusion()), false);
        return rule.replace(term -> {
            if (!(term instanceof Term.Call call) || call.builtin() != Builtin.SUBSTITUTE) {
                return term;
            }
            List<Term> parts = new ArrayList<>(call.parts());
            for (int at = 1; at < parts.size(); at += 2) {
                if (parts.get(at) instanceof Term.Meta name
                        && parts.get(at + 1) instanceof Term.Meta value
                        && !bound.contains(name.name())
                        && bound.contains(value.name())
                        && parts.get(0) instanceof Term.Meta body) {
                    parts.set(at, new Term.Meta(value.name(), name.sort()));
                    parts.set(at + 1, new Term.Meta(name.name(), body.sort()));
                }
            }
            return call.withParts(parts);
        });
    }

    /** In {@code f x} or {@code x :: y}, letters that are bound nowhere stand for any terms. */
    private Rule widened(Rule rule) {
        Set<String> names = namesIn(rule.terms(), true);
        Set<Term> judged = rule.premises().stream()
                .filter(Term.Node.class::isInstance)
                .map(premise -> premise.parts().get(grammar.formOf((Term.Node) premise).subject()))
                .collect(Collectors.toSet());
        int slot = grammar.formOf(rule.conclusion()).subject();
        Term subject = rule.conclusion().parts().get(slot);
        Sort terms = rule.conclusion().production().slots().get(slot).sort();
        return rule.replace(term -> {
            boolean anyTerm = term instanceof Term.Meta meta
                    && !(subject instanceof Term.Meta)
                    && terms.includes(meta.sort())
                    && (meta.sort().kind() == Sort.Kind.NAMES ? !names.contains(meta.name()) : meta.sort().kind() == Sort.Kind.INTEGERS && judged.contains(meta));
            return anyTerm ? new Term.Meta(((Term.Meta) term).name(), terms) : term;
        });
    }

    /** The metavariables that stand where only a name can: in a binder or, when asked, as a key. */
    private static Set<String> namesIn(List<Term> terms, boolean keys) {
        Set<String> names = new HashSet<>();
        for (Term term : terms.stream().flatMap(Terms::all).toList()) {
            for (int at = 0; at < term.parts().size(); at++) {
                boolean onlyName = term instanceof Term.Node node
                        ? node.production().slots().get(at).sort().kind() == Sort.Kind.NAMES
                        : keys && term instanceof Term.Call call && isKey(call.builtin(), at);
                if (onlyName && term.parts().get(at) instanceof Term.Meta meta) {
                    names.add(meta.name());
                }
            }
        }
        return names;
    }

    private static boolean isKey(Builtin builtin, int argument) {
        if (builtin == Builtin.IN_DOMAIN || builtin == Builtin.NOT_IN_DOMAIN) {
            return argument == 0;
        }
        return builtin.isFunction() && argument % 2 == 1;
    }
}
