package grader.grading.rules;

import grader.lang.rules.syntax.Builtin;
import grader.lang.rules.syntax.Parser;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import grader.lang.rules.syntax.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Rewrites a rule so that its conclusion alone shows which terms it is for. */
record Unfolding(Syllabus syllabus) {
    private static final int MOST_CASES = 32;

    /** With {@code p ∈ {+, -}}, a rule for {@code p} becomes one for each. A rule that only restates itself goes. */
    List<Rule> of(Rule written) {
        if (written.premises().contains(written.conclusion())) {
            return List.of();
        }
        List<Rule> done = new ArrayList<>();
        Deque<Rule> waiting = new ArrayDeque<>(List.of(narrowed(written)));
        while (!waiting.isEmpty()) {
            Rule rule = waiting.removeFirst();
            List<Rule> cases = done.size() + waiting.size() < MOST_CASES ? cases(rule) : List.of();
            if (cases.isEmpty()) {
                done.add(respelt(rule));
            }
            waiting.addAll(cases);
        }
        return done;
    }

    /** Gives each metavariable, wherever it stands, the narrowest of the sorts that it has. */
    static Rule narrowed(Rule rule) {
        Map<String, Term.Meta> narrowest = new HashMap<>();
        rule.terms().stream()
                .flatMap(term -> Patterns.metas(term).stream())
                .forEach(meta -> narrowest.merge(
                        meta.name(), meta, (old, other) -> old.sort().includes(other.sort()) ? other : old));
        return rule.replace(term -> term instanceof Term.Meta meta
                        && meta.sort()
                                .includes(narrowest
                                        .getOrDefault(meta.name(), meta)
                                        .sort())
                ? narrowest.getOrDefault(meta.name(), meta)
                : term);
    }

    private List<Rule> cases(Rule rule) {
        List<Term.Meta> open = Patterns.metas(syllabus.subjectOf(rule));
        for (Term premise : rule.premises()) {
            if (premise instanceof Term.Call call
                    && (call.builtin() == Builtin.EQUAL || call.builtin() == Builtin.AMONG)
                    && call.parts().get(0) instanceof Term.Meta meta
                    && open.contains(meta)) {
                List<Term> options = call.parts().subList(1, call.parts().size());
                boolean small = rule.terms().stream().mapToInt(Patterns::size).sum() < Parser.MOST_TOKENS / 2;
                if (small && options.stream().allMatch(option -> canStandFor(meta, option))) {
                    List<Term> others = new ArrayList<>(rule.premises());
                    others.remove(premise);
                    Rule rest = new Rule(rule.name(), others, rule.conclusion(), rule.at());
                    return options.stream()
                            .map(option -> rest.replace(term -> term.equals(meta) ? option : term))
                            .toList();
                }
            }
        }
        return List.of();
    }

    private static boolean canStandFor(Term.Meta meta, Term option) {
        return Patterns.covers(meta, option)
                && Terms.all(option).noneMatch(part -> part.equals(meta) || part instanceof Term.Call);
    }

    private Rule respelt(Rule rule) {
        Term subject = syllabus.subjectOf(rule);
        for (Map.Entry<Term, Term> synonym : syllabus.synonyms().entrySet()) {
            Optional<Term> meant =
                    Patterns.match(synonym.getKey(), subject).map(values -> Patterns.fill(synonym.getValue(), values));
            if (meant.isPresent()) {
                return rule.replace(term -> term.equals(subject) ? meant.get() : term);
            }
        }
        return rule;
    }
}
