package grader.grading.ocaml.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Offers the values that are a little simpler than a given one. Not thread-safe. */
public final class Shrinker {
    private final Enumeration enumeration = new Enumeration();

    /** Offers simpler values, the boldest first, until one is taken. */
    public boolean offer(Domain domain, Specimen value, Predicate<Specimen> take) {
        if (value instanceof Specimen.Atom atom) {
            return Scalars.simpler(atom.literal()).stream()
                    .map(Specimen.Atom::new)
                    .anyMatch(take);
        }
        Specimen.Compound compound = (Specimen.Compound) value;
        if (compound.form() instanceof Form.Variant
                && enumeration
                        .least(domain)
                        .filter(least -> !least.equals(value) && take.test(least))
                        .isPresent()) {
            return true;
        }
        if (domain instanceof Domain.Sequence sequence && shorter(sequence, compound.parts(), take)) {
            return true;
        }
        if (subtrees(domain, value).stream().anyMatch(take)) {
            return true;
        }
        for (int at = 0; at < compound.parts().size(); at++) {
            int index = at;
            Domain part = domain.part(compound.form(), index);
            if (offer(part, compound.parts().get(index), simpler -> take.test(with(compound, index, simpler)))) {
                return true;
            }
        }
        return false;
    }

    /** The tuples in which one argument gives way to one of its immediate subtrees. */
    public static List<Specimen> descents(Domain tuples, Specimen arguments) {
        List<Specimen> descents = new ArrayList<>();
        for (int index = 0; index < arguments.parts().size(); index++) {
            for (Specimen subtree : subtrees(
                    tuples.part(Form.Plain.TUPLE, index), arguments.parts().get(index))) {
                descents.add(with((Specimen.Compound) arguments, index, subtree));
            }
        }
        return descents;
    }

    private static List<Specimen> subtrees(Domain domain, Specimen value) {
        if (!(domain instanceof Domain.Sum) || !(value instanceof Specimen.Compound compound)) {
            return List.of();
        }
        List<Specimen> subtrees = new ArrayList<>();
        for (int index = 0; index < compound.parts().size(); index++) {
            Domain part = domain.part(compound.form(), index);
            if (part.equals(domain)) {
                subtrees.add(compound.parts().get(index));
            } else if (part instanceof Domain.Sequence children
                    && children.element().equals(domain)) {
                subtrees.addAll(compound.parts().get(index).parts());
            }
        }
        return subtrees;
    }

    private static boolean shorter(Domain.Sequence domain, List<Specimen> elements, Predicate<Specimen> take) {
        for (int cut = elements.size() - domain.leastLength(); cut > 0; cut /= 2) {
            for (int from = 0; from + cut <= elements.size(); from += cut) {
                List<Specimen> rest = new ArrayList<>(elements);
                rest.subList(from, from + cut).clear();
                if (take.test(new Specimen.Compound(domain.form(), List.copyOf(rest)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Specimen with(Specimen.Compound whole, int index, Specimen part) {
        List<Specimen> parts = new ArrayList<>(whole.parts());
        parts.set(index, part);
        return new Specimen.Compound(whole.form(), List.copyOf(parts));
    }
}
