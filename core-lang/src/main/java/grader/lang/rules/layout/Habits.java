package grader.lang.rules.layout;

import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Judgement;
import grader.lang.rules.syntax.Production;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Sort;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import grader.lang.source.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a rule's metavariables as its writer meant them, whatever the grammar calls by those names. */
record Habits(Grammar grammar, List<Token> written) {
    private static final Set<String> EMPTY_TABLES = Set.of("∅", "•", "empty", "vide");

    private static final Set<Builtin> COMPARISONS = Set.of(Builtin.EQUAL, Builtin.DIFFERENT, Builtin.AMONG);

    Rule mend(Rule rule) {
        Rule sorted = apart(compared(inAnyEnvironment(rule)));
        return upToRenaming(widened(turned(sorted)));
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

    /** A bound name can always be chosen fresh, so {@code x ∉ dom(Γ)} restricts nothing. */
    private Rule upToRenaming(Rule rule) {
        Set<Term> bound = new HashSet<>();
        if (subjectOf(rule.conclusion()) instanceof Term.Node node) {
            grammar.bindersOf(node).forEach(binder -> bound.add(node.parts().get(binder.name())));
        }
        List<Term> premises = rule.premises().stream()
                .filter(premise -> !(premise instanceof Term.Call call
                        && call.builtin() == Builtin.NOT_IN_DOMAIN
                        && bound.contains(call.parts().get(0))))
                .toList();
        return new Rule(rule.name(), premises, rule.conclusion(), rule.at());
    }

    /** Nothing in {@code A = B} tells what is compared, but the judgements do. */
    private static Rule compared(Rule rule) {
        Map<String, Term.Meta> judged = new HashMap<>();
        Vocabulary.metas(rule.terms().stream()
                        .filter(Term.Node.class::isInstance)
                        .toList())
                .forEach(meta -> judged.putIfAbsent(meta.name(), meta));
        return rule.replace(term -> {
            if (!(term instanceof Term.Call call) || !COMPARISONS.contains(call.builtin())) {
                return term;
            }
            return call.withParts(
                    call.parts().stream().map(part -> asJudged(part, judged)).toList());
        });
    }

    private static Term asJudged(Term operand, Map<String, Term.Meta> judged) {
        if (operand instanceof Term.Meta meta) {
            Term.Meta known = judged.getOrDefault(meta.name(), meta);
            return areRelated(meta, known) ? meta : known;
        }
        // `v = v1 op v2` computes with values, and builds no expression.
        if (operand instanceof Term.Node node && node.production().shape().equals("_ _ _")) {
            List<Term> parts = node.parts().stream()
                    .map(part -> part instanceof Term.Meta meta ? judged.getOrDefault(meta.name(), meta) : part)
                    .toList();
            boolean values = Stream.of(parts.get(0), parts.get(2))
                    .allMatch(part -> part instanceof Term.Meta meta
                            && meta.sort().holds(Sort.Kind.INTEGERS)
                            && !meta.sort().equals(node.production().sort()));
            return values ? new Term.Call(Builtin.COMPUTE, parts) : operand;
        }
        return operand;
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
            return areRelated(meta, first.computeIfAbsent(meta.name(), name -> meta))
                    ? term
                    : new Term.Meta(meta.name() + "_" + meta.sort().name(), meta.sort());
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
                        && bound.contains(value.name())) {
                    parts.set(at, new Term.Meta(value.name(), name.sort()));
                    parts.set(at + 1, new Term.Meta(name.name(), termsOf(rule)));
                }
            }
            return call.withParts(parts);
        });
    }

    /** In {@code f x} or {@code x :: y}, letters that are bound nowhere stand for any terms. */
    private Rule widened(Rule rule) {
        if (subjectOf(rule.conclusion()) instanceof Term.Meta) {
            return rule;
        }
        Set<String> names = namesIn(rule.terms(), true);
        Sort terms = termsOf(rule);
        return rule.replace(term -> term instanceof Term.Meta meta
                        && terms.includes(meta.sort())
                        && (meta.sort().kind() == Sort.Kind.NAMES
                                ? !names.contains(meta.name())
                                : isAnyTerm(meta, rule))
                ? new Term.Meta(meta.name(), terms)
                : term);
    }

    /** Nobody asks a premise of a constant, or names a boolean that they do not use. */
    private boolean isAnyTerm(Term.Meta meta, Rule rule) {
        boolean judged = rule.premises().stream()
                .anyMatch(premise ->
                        premise instanceof Term.Node node && subjectOf(node).equals(meta));
        if (meta.sort().kind() == Sort.Kind.INTEGERS) {
            return judged;
        }
        boolean words = meta.sort().productions().stream()
                .filter(Production::isConstructor)
                .allMatch(production -> production.shape().matches("\\p{L}+"));
        return words && (judged || Collections.frequency(Vocabulary.metas(rule.terms()), meta) == 1);
    }

    private Term subjectOf(Term.Node judgement) {
        return judgement.parts().get(grammar.formOf(judgement).subject());
    }

    private Sort termsOf(Rule rule) {
        Judgement judgement = grammar.formOf(rule.conclusion());
        return judgement.form().slots().get(judgement.subject()).sort();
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
