package grader.grading.rules;

import grader.lang.rules.syntax.Rule;
import grader.lang.rules.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries rules for one construct, with the reference's rules for all the others. Safe to use from many threads. */
final class Trial {
    /** What the searches of one trial may spend. */
    private static final long MOST_STEPS = 1_000_000;

    private static final int MOST_UNDECIDED = 12;
    private static final int LONGEST_DETOUR = 3;
    private static final int MOST_KEPT = 200;
    private static final int LARGEST_KEPT = 200;

    private final Rulebook system;
    private final boolean reduction;
    private final Construct construct;
    private final List<Rule> own = new ArrayList<>();
    private final List<Rule> others = new ArrayList<>();

    /** Rules that have passed every probe, which is the costly case. Many students write the same. */
    private final Set<List<List<Term>>> agreed = ConcurrentHashMap.newKeySet();

    private @Nullable List<Probe> probes;

    Trial(Syllabus syllabus, Construct construct) {
        this.system = new Rulebook(syllabus.grammar(), syllabus.system().rules());
        this.reduction = syllabus.isReduction();
        this.construct = construct;
        for (Rule rule : syllabus.system().rules()) {
            Rule narrowed = Unfolding.narrowed(rule);
            (syllabus.ownerOf(narrowed).equals(Optional.of(construct)) ? own : others).add(narrowed);
        }
    }

    Construct construct() {
        return construct;
    }

    List<Rule> reference() {
        return own;
    }

    Finding of(List<Rule> rules) {
        if (includes(own, rules) && includes(rules, own)) {
            return new Finding.Agreed();
        }
        List<List<Term>> key = rules.stream().map(Rule::terms).toList();
        if (agreed.contains(key)) {
            return new Finding.Agreed();
        }
        Finding finding = search(rules);
        int size = key.stream().flatMap(List::stream).mapToInt(Patterns::size).sum();
        if (finding instanceof Finding.Agreed && size <= LARGEST_KEPT && agreed.size() < MOST_KEPT) {
            agreed.add(key);
        }
        return finding;
    }

    private Finding search(List<Rule> rules) {
        Rulebook all = new Rulebook(
                system.grammar(), Stream.concat(rules.stream(), others.stream()).toList());
        List<Finding> undecided = new ArrayList<>();
        long steps = 0;
        for (Probe probe : probes()) {
            Outcome outcome = Outcome.of(all, probe.goal());
            Finding finding = compare(probe, outcome);
            if (finding.refutes()) {
                return shrunk(probe, finding, all);
            }
            steps += outcome.steps();
            if (finding instanceof Finding.Undecided || steps > MOST_STEPS) {
                undecided.add(new Finding.Undecided(probe));
            }
            if (undecided.size() == MOST_UNDECIDED || steps > MOST_STEPS) {
                break;
            }
        }
        return undecided.isEmpty() ? new Finding.Agreed() : undecided.get(0);
    }

    /** They are made at first need, so that loading an exercise is quick. */
    private synchronized List<Probe> probes() {
        if (probes == null) {
            probes = Probes.of(system, construct);
        }
        return probes;
    }

    private static boolean includes(List<Rule> all, List<Rule> some) {
        return some.stream().allMatch(rule -> all.stream().anyMatch(other -> Patterns.areAlike(rule, other)));
    }

    /** A step may leave its substitutions to the given rules, as one that makes a {@code let} does. */
    private boolean leadsTo(Outcome.Derived step, Outcome expected) {
        Term.Node judgement = step.judgement();
        Rulebook given = new Rulebook(system.grammar(), others);
        Term result = new Term.Meta("?", judgement.production().slots().get(1).sort());
        Term current = judgement.parts().get(1);
        for (int steps = 0; steps < LONGEST_DETOUR && Patterns.metas(current).isEmpty(); steps++) {
            Term.Node goal = new Term.Node(judgement.production(), List.of(current, result));
            List<Outcome.Derived> next = Outcome.of(given, goal).derived();
            if (next.size() != 1) {
                return false;
            }
            current = next.get(0).judgement().parts().get(1);
            if (next.get(0).isAmong(expected)) {
                return true;
            }
        }
        return false;
    }

    private Finding compare(Probe probe, Outcome outcome) {
        Optional<Outcome.Derived> excess = outcome.beyond(probe.expected());
        if (excess.isPresent()) {
            boolean detour = reduction
                    && probe.expected().derived().size() == 1
                    && outcome.derived().size() == 1
                    && leadsTo(excess.get(), probe.expected());
            if (detour) {
                return outcome.complete() ? new Finding.Agreed() : new Finding.Undecided(probe);
            }
            return new Finding.Excess(probe, excess.get());
        }
        if (!outcome.complete()) {
            return new Finding.Undecided(probe);
        }
        return probe.expected()
                .beyond(outcome)
                .filter(missing -> !probe.form().optional())
                .<Finding>map(missing -> new Finding.Lack(probe, missing, outcome))
                .orElse(new Finding.Agreed());
    }

    /** Makes one part smaller at a time, for as long as the goal still refutes the rules. */
    private Finding shrunk(Probe probe, Finding finding, Rulebook rules) {
        for (Map.Entry<Term.Meta, List<Term>> pool : probe.form().pools().entrySet()) {
            int size = Patterns.size(Patterns.fill(pool.getKey(), probe.filling()));
            for (Term term : pool.getValue().stream()
                    .filter(other -> Patterns.size(other) < size)
                    .toList()) {
                Probe smaller = Probe.of(system, probe.form(), probe.with(pool.getKey(), term));
                Finding again = compare(smaller, Outcome.of(rules, smaller.goal()));
                if (smaller.expected().complete() && again.refutes()) {
                    return shrunk(smaller, again, rules);
                }
            }
        }
        return finding;
    }
}
