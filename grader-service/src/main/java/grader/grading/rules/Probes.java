package grader.grading.rules;

import grader.lang.rules.syntax.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Makes the goals for one form: all of them when they are few, and else the smallest and a seeded walk.
 *
 * <p>Most large terms are wrong in several ways, and tell nothing about any one premise. So the walk starts from a goal
 * that the reference derives, and changes one part at a time.
 */
final class Probes {
    private static final int ENUMERATED = 60;
    private static final int WALKED_PER_PART = 50;
    private static final int NESTED = 16;
    private static final int MOST_TRIES = 5000;
    private static final long SEED = 2012;

    private final Rulebook reference;
    private final Construct.Form form;
    private final List<Term.Meta> metas;
    private final Random random = new Random(SEED);
    private final Map<Map<String, Term>, Probe> probes = new LinkedHashMap<>();
    private final List<Probe> derivable = new ArrayList<>();

    private Probes(Rulebook reference, Construct.Form form) {
        this.reference = reference;
        this.form = form;
        this.metas = List.copyOf(form.pools().keySet());
    }

    /** From the smallest up. Those that the reference cannot decide are left out. */
    static List<Probe> of(Rulebook reference, Construct construct) {
        return construct.forms().stream()
                .flatMap(form -> new Probes(reference, form).make())
                .filter(probe -> probe.expected().complete())
                .sorted(Comparator.comparingInt(probe -> Patterns.size(probe.goal())))
                .toList();
    }

    private Stream<Probe> make() {
        if (enumerate(ENUMERATED + (form.optional() ? 0 : WALKED_PER_PART * metas.size()))) {
            nest();
        } else if (!form.optional()) {
            walk();
            nest();
        }
        return probes.values().stream();
    }

    /** Takes every filling when there are at most so many, and else the smallest. Tells whether it took them all. */
    private boolean enumerate(int most) {
        double all = form.pools().values().stream().mapToDouble(List::size).reduce(1, (one, other) -> one * other);
        int wanted = all <= most ? most : ENUMERATED;
        List<Map<String, Term>> fillings = List.of(Map.of());
        for (Term.Meta meta : metas) {
            List<Map<String, Term>> longer = new ArrayList<>();
            for (Map<String, Term> filling : fillings) {
                for (Term term : pool(meta)) {
                    longer.add(new HashMap<>(filling));
                    longer.get(longer.size() - 1).put(meta.name(), term);
                }
            }
            longer.sort(Comparator.comparingInt(filling ->
                    filling.values().stream().mapToInt(Patterns::size).sum()));
            fillings = longer.subList(0, Math.min(wanted, longer.size()));
        }
        fillings.forEach(this::add);
        return all <= most;
    }

    private void walk() {
        int wanted = probes.size() + WALKED_PER_PART * metas.size();
        for (int tries = 0; tries < MOST_TRIES && probes.size() < wanted; tries++) {
            if (derivable.isEmpty()) {
                Map<String, Term> filling = new HashMap<>();
                metas.forEach(meta -> filling.put(meta.name(), pick(pool(meta))));
                add(filling);
            } else {
                // The latest are the furthest from the smallest goals, which are all alike.
                Probe from = pick(derivable.subList(Math.max(0, derivable.size() - metas.size()), derivable.size()));
                Term.Meta meta = pick(metas);
                add((tries % 4 == 0 ? pick(derivable) : from).with(meta, pick(pool(meta))));
            }
        }
    }

    /** Puts terms of this form inside one another. */
    private void nest() {
        List<Probe> flat = List.copyOf(derivable);
        List<Term.Meta> places = metas.stream()
                .filter(meta -> form.subject() instanceof Term.Node && Patterns.covers(meta, form.subject()))
                .toList();
        for (int made = 0; made < NESTED && !flat.isEmpty() && !places.isEmpty() && !form.optional(); made++) {
            add(pick(flat)
                    .with(pick(places), Patterns.fill(form.subject(), pick(flat).filling())));
        }
    }

    private void add(Map<String, Term> filling) {
        if (!probes.containsKey(filling)) {
            Probe probe = Probe.of(reference, form, filling);
            probes.put(filling, probe);
            if (probe.isDerivable()) {
                derivable.add(probe);
            }
        }
    }

    private List<Term> pool(Term.Meta meta) {
        return Objects.requireNonNull(form.pools().get(meta));
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
