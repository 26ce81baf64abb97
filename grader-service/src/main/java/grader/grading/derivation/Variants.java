package grader.grading.derivation;

import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Grammar;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Substitution;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The choices that a rule leaves to the student: the name of a bound variable, and a fresh address. */
final class Variants {
    private static final int MOST_KEYS = 12;

    private final Solver solver;
    private final List<Term> keys;
    private final Set<Term> inSubject;

    /** The choices are among the keys that a line and its premises add to the tables of the judgement. */
    Variants(Line line, Term.Node judgement, Solver solver) {
        this.solver = solver;
        this.inSubject = Terms.all(new Forms(solver.grammar()).subject(judgement))
                .filter(Term.Name.class::isInstance)
                .collect(Collectors.toSet());
        Set<Term> written = new LinkedHashSet<>();
        Stream.concat(line.premises().stream(), Stream.of(line))
                .flatMap(each -> Terms.all(each.readings().get(0)))
                .filter(part -> part instanceof Term.Call call && call.builtin() == Builtin.EXTEND)
                .map(extension -> extension.parts().get(1))
                .filter(key -> key instanceof Term.Name || key instanceof Term.Int)
                .forEach(written::add);
        this.keys = written.stream()
                .sorted(Comparator.comparing(key -> judgement.parts().stream()
                        .anyMatch(part -> part instanceof Term.Table table
                                && table.entries().containsKey(key))))
                .limit(MOST_KEYS)
                .toList();
    }

    /** The rule with its fresh keys taken among the student's, then the rule itself. */
    List<Rule> of(Rule rule) {
        return among(keys, rule);
    }

    /** Derives a premise that no line gives, with the fresh addresses that the other lines use. */
    Optional<Derivation> derive(Term.Node premise) {
        List<Term> fresh = keys.stream().filter(key -> !inSubject.contains(key)).toList();
        Optional<Derivation> any = solver.derive(premise);
        if (any.isEmpty() || fresh.isEmpty()) {
            return any;
        }
        return solver.with(rule -> among(fresh, rule))
                .flatMap(choosing -> choosing.derive(premise))
                .or(() -> any);
    }

    private static List<Rule> among(List<Term> keys, Rule rule) {
        List<Term> premises = new ArrayList<>();
        for (Term premise : rule.premises()) {
            if (premise instanceof Term.Call call && call.builtin() == Builtin.NOT_IN_DOMAIN && !keys.isEmpty()) {
                premises.add(new Term.Call(
                        Builtin.AMONG,
                        Stream.concat(Stream.of(call.parts().get(0)), keys.stream())
                                .toList()));
            }
        }
        if (premises.isEmpty()) {
            return List.of(rule);
        }
        premises.addAll(0, rule.premises());
        return List.of(new Rule(rule.name(), premises, rule.conclusion(), rule.at()), rule);
    }

    /** The judgement, with other names for those that its subject binds at the top. */
    List<Term.Node> renamings(Term.Node judgement) {
        List<Term.Node> renamings = new ArrayList<>();
        for (int slot = 0; slot < judgement.parts().size(); slot++) {
            int changed = slot;
            if (judgement.parts().get(slot) instanceof Term.Node subject
                    && new Forms(solver.grammar()).isSubject(judgement, slot)) {
                renamingsOf(subject).stream()
                        .skip(1)
                        .forEach(renamed -> renamings.add(Forms.mapped(
                                judgement,
                                at -> at == changed
                                        ? renamed
                                        : judgement.parts().get(at))));
            }
        }
        return renamings;
    }

    private List<Term.Node> renamingsOf(Term.Node subject) {
        List<Grammar.Binder> binders = solver.grammar().bindersOf(subject);
        List<Term.Node> all = new ArrayList<>(List.of(subject));
        for (int slot : binders.stream().map(Grammar.Binder::name).distinct().toList()) {
            for (Term.Node term : List.copyOf(all)) {
                keys.stream()
                        .filter(key -> key instanceof Term.Name
                                && !key.equals(term.parts().get(slot)))
                        .map(name -> renamed(term, slot, name, binders))
                        .filter(renamed -> solver.canonical(renamed).equals(solver.canonical(subject)))
                        .forEach(all::add);
            }
        }
        return all;
    }

    private Term.Node renamed(Term.Node term, int binder, Term name, List<Grammar.Binder> binders) {
        Substitution substitution = new Substitution(solver.grammar(), solver.budget());
        return Forms.mapped(term, slot -> {
            Term part = term.parts().get(slot);
            if (binders.contains(new Grammar.Binder(binder, slot))) {
                return substitution.apply(part, Map.of(term.parts().get(binder), name));
            }
            return slot == binder ? name : part;
        });
    }
}
