package grader.grading.ocaml.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Draws values of domains. Not thread-safe. */
public final class Sampler {
    private final Enumeration enumeration = new Enumeration();
    private final Random random;

    public Sampler(long seed) {
        this.random = new Random(seed);
    }

    /** A tuple of arguments, each with up to about {@code size} constructors or elements. The domain has values. */
    public Specimen arguments(Domain tuples, int size) {
        Domain.Case tuple = ((Domain.Sum) tuples).cases().get(0);
        return Specimen.tuple(
                tuple.parts().stream().map(part -> draw(part, size)).toList());
    }

    private Specimen draw(Domain domain, int size) {
        if (domain instanceof Domain.Scalar scalar) {
            return Scalars.draw(scalar, size, random);
        }
        return domain instanceof Domain.Sequence sequence ? sequence(sequence, size) : sum((Domain.Sum) domain, size);
    }

    private Specimen sequence(Domain.Sequence domain, int size) {
        boolean inhabited = enumeration.least(domain.element()).isPresent();
        int length = domain.leastLength() + (inhabited ? random.nextInt(size + 1) : 0);
        List<Specimen> elements = new ArrayList<>();
        while (elements.size() < length) {
            elements.add(draw(domain.element(), Math.min(size / 2, 2 * size / length)));
        }
        return new Specimen.Compound(domain.form(), List.copyOf(elements));
    }

    private Specimen sum(Domain.Sum domain, int size) {
        List<Domain.Case> possible = domain.cases().stream()
                .filter(each -> each.parts().stream()
                        .allMatch(part -> enumeration.least(part).isPresent()))
                .toList();
        boolean grow = size > 0 && random.nextInt(size + 1) > 0;
        List<Domain.Case> wanted = possible.stream()
                .filter(each -> each.parts().contains(domain) == grow)
                .toList();
        List<Domain.Case> cases = wanted.isEmpty() ? possible : wanted;
        Domain.Case chosen = cases.get(random.nextInt(cases.size()));
        int share = Math.max(0, size - 1) / Math.max(1, Collections.frequency(chosen.parts(), domain));
        List<Specimen> parts = chosen.parts().stream()
                .map(part -> size == 0 ? leaf(part) : draw(part, share))
                .toList();
        return new Specimen.Compound(chosen.form(), parts);
    }

    /** Ends the descent, even through types that hold each other. */
    private Specimen leaf(Domain domain) {
        if (domain instanceof Domain.Scalar scalar) {
            return Scalars.draw(scalar, 2, random);
        }
        List<Specimen> least = enumeration.smallest(domain, 1);
        return least.get(random.nextInt(least.size()));
    }
}
