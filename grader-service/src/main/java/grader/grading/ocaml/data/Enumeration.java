package grader.grading.ocaml.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the values of domains, smallest first. Not thread-safe. */
public final class Enumeration {
    private static final int LARGEST = 16;
    private static final int MOST_OF_ONE_SIZE = 256;

    private record Level(Domain domain, int size) {}

    private final Map<Level, List<Specimen>> levels = new HashMap<>();

    /** All the values of each size, until there are at least so many. A size is cut short at 256 values. */
    public List<Specimen> smallest(Domain domain, int count) {
        List<Specimen> values = new ArrayList<>();
        for (int size = 0; size <= LARGEST && values.size() < count; size++) {
            values.addAll(ofSize(domain, size));
        }
        return values;
    }

    /** Nothing for a type that has no finite value. */
    Optional<Specimen> least(Domain domain) {
        return smallest(domain, 1).stream().findFirst();
    }

    private List<Specimen> ofSize(Domain domain, int size) {
        Level level = new Level(domain, size);
        List<Specimen> values = levels.get(level);
        if (values == null) {
            // A record that holds itself asks for its own level, and has no such value.
            levels.put(level, List.of());
            values = build(domain, size);
            levels.put(level, values);
        }
        return values;
    }

    private List<Specimen> build(Domain domain, int size) {
        if (domain instanceof Domain.Scalar scalar) {
            return Scalars.ofRank(scalar, size).stream().toList();
        }
        List<Specimen> values = new ArrayList<>();
        if (domain instanceof Domain.Sequence sequence) {
            for (int extra = 0; extra <= size; extra++) {
                List<Domain> parts = Collections.nCopies(sequence.leastLength() + extra, sequence.element());
                fill(new Domain.Case(sequence.form(), parts), List.of(), size - extra, values);
            }
            return values;
        }
        for (Domain.Case each : ((Domain.Sum) domain).cases()) {
            boolean counts =
                    each.form() instanceof Form.Variant && !each.parts().isEmpty();
            fill(each, List.of(), counts ? size - 1 : size, values);
        }
        return values;
    }

    /** Adds each way to share {@code size} among the parts that are not chosen yet. */
    private void fill(Domain.Case shape, List<Specimen> chosen, int size, List<Specimen> values) {
        int left = shape.parts().size() - chosen.size();
        if (left == 0) {
            if (size == 0) {
                values.add(new Specimen.Compound(shape.form(), chosen));
            }
            return;
        }
        for (int own = left == 1 ? Math.max(0, size) : 0; own <= size; own++) {
            for (Specimen part : ofSize(shape.parts().get(chosen.size()), own)) {
                int before = values.size();
                if (before >= MOST_OF_ONE_SIZE) {
                    return;
                }
                fill(shape, Stream.concat(chosen.stream(), Stream.of(part)).toList(), size - own, values);
                if (values.size() == before) {
                    break;
                }
            }
        }
    }
}
