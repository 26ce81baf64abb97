package grader.grading.rules;

import grader.lang.rules.layout.WrittenRule;
import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sorts a student's rules by the constructs that they are for. Rules for what the exercise gives are left out. */
final class Attribution {
    private final Syllabus syllabus;
    private final IdentityHashMap<Construct, List<WrittenRule>> owned = new IdentityHashMap<>();
    /** Rules that fit several constructs. */
    private final List<WrittenRule> wide = new ArrayList<>();
    /** Rules for any term that are clearly meant for one construct, as {@code Γ ⊢ e : int} is. */
    private final IdentityHashMap<Construct, WrittenRule> overreaching = new IdentityHashMap<>();

    Attribution(Syllabus syllabus, List<WrittenRule> written) {
        this.syllabus = syllabus;
        List<WrittenRule> unowned = new ArrayList<>();
        for (WrittenRule each : written) {
            List<Rule> rules = syllabus.concludes(each.rule()) ? new Unfolding(syllabus).of(each.rule()) : List.of();
            rules.stream()
                    .map(rule -> new WrittenRule(rule, each.doubtful()))
                    .forEach(rule -> syllabus.ownerOf(rule.rule())
                            .ifPresentOrElse(owner -> own(owner, rule), () -> unowned.add(rule)));
        }
        unowned.forEach(this::place);
    }

    List<WrittenRule> of(Construct construct) {
        Stream<WrittenRule> fitting = wide.stream()
                .filter(rule -> construct.forms().stream()
                        .anyMatch(form -> Patterns.overlap(form.subject(), syllabus.subjectOf(rule.rule()))));
        return Stream.concat(owned.getOrDefault(construct, List.of()).stream(), fitting)
                .toList();
    }

    Optional<WrittenRule> overreaching(Construct construct) {
        return Optional.ofNullable(overreaching.get(construct));
    }

    private void own(Construct construct, WrittenRule rule) {
        owned.computeIfAbsent(construct, first -> new ArrayList<>()).add(rule);
    }

    private void place(WrittenRule written) {
        if (!(syllabus.subjectOf(written.rule()) instanceof Term.Meta meta)
                || !meta.sort().equals(syllabus.sort())) {
            // A context such as `e E` forces the tail of a list, which no rule for applications is asked about.
            if (syllabus.isReduction()) {
                wide.add(written);
            }
            return;
        }
        Optional<Rule> meant = asGiven(written.rule(), meta);
        Optional<Construct> owner = meant.flatMap(syllabus::ownerOf);
        if (meant.isPresent() && syllabus.grammar().sortOf(meta.name()).isEmpty()) {
            owner.ifPresent(construct -> own(construct, new WrittenRule(meant.get(), written.doubtful())));
        } else if (owner.isPresent()
                && !owned.containsKey(owner.get())
                && syllabus.constructs().size() > 1) {
            overreaching.put(owner.get(), written);
        } else if (meant.isEmpty() || owner.isPresent()) {
            wide.add(written);
        }
    }

    /** The rule over a narrower sort, when that makes it one of the reference's: {@code c} may name a constant. */
    private Optional<Rule> asGiven(Rule rule, Term.Meta subject) {
        return subject.sort().included().stream()
                .map(sort -> rule.replace(term -> term.equals(subject) ? new Term.Meta(subject.name(), sort) : term))
                .filter(narrower ->
                        syllabus.system().rules().stream().anyMatch(given -> Patterns.areAlike(given, narrower)))
                .findFirst();
    }
}
