package grader.grading.derivation;

import grader.lang.rules.syntax.Term;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A line, read as an attempt at an expected judgement.
 *
 * @param claim what the line says, with its inputs filled in
 * @param slips where its inputs differ from those that are expected
 */
record Fit(Line line, Term.Node claim, Set<Slip> slips) {
    /** A subterm that was miscopied, or a key of a table that has another value or none. */
    record Slip(boolean inSubject, Optional<Term> key, Optional<Term> expected, Optional<Term> written) {
        static Slip of(boolean inSubject, Term expected, Term written) {
            return new Slip(inSubject, Optional.empty(), Optional.of(expected), Optional.of(written));
        }

        static Slip at(Term key, Term.Table expected, Term.Table written) {
            return new Slip(
                    false,
                    Optional.of(key),
                    Optional.ofNullable(expected.entries().get(key)),
                    Optional.ofNullable(written.entries().get(key)));
        }
    }

    /** Nothing when the line has another form of judgement. */
    static Optional<Fit> of(Line line, Term.Node expected, Elisions elisions, Solver solver) {
        return line.readings().stream()
                .filter(expected::isLike)
                .map(reading -> elisions.withInputs(reading, expected))
                .map(claim -> new Fit(line, claim, slips(claim, expected, solver)))
                .min(Comparator.comparing(Fit::miscopies)
                        .thenComparing(fit -> fit.slips().size()));
    }

    /** Whether it is about another term. */
    boolean miscopies() {
        return slips.stream().anyMatch(Slip::inSubject);
    }

    private static Set<Slip> slips(Term.Node claim, Term.Node expected, Solver solver) {
        Forms forms = new Forms(solver.grammar());
        Set<Slip> slips = new LinkedHashSet<>();
        for (int slot = 0; slot < claim.parts().size(); slot++) {
            Term written = claim.parts().get(slot);
            Term wanted = expected.parts().get(slot);
            if (forms.isResult(claim, slot) || agree(written, wanted, solver)) {
                continue;
            }
            if (written instanceof Term.Table table && wanted instanceof Term.Table other) {
                Stream.concat(table.entries().keySet().stream(), other.entries().keySet().stream())
                        .filter(key -> !agreeOn(key, table, other, solver))
                        .forEach(key -> slips.add(Slip.at(key, other, table)));
            } else if (forms.isSubject(claim, slot)) {
                compare(written, wanted, slips);
            } else {
                slips.add(Slip.of(false, wanted, written));
            }
        }
        return slips;
    }

    private static boolean agreeOn(Term key, Term.Table table, Term.Table other, Solver solver) {
        Term value = table.entries().get(key);
        Term wanted = other.entries().get(key);
        return value != null && wanted != null && agree(value, wanted, solver);
    }

    private static boolean agree(Term written, Term wanted, Solver solver) {
        return written.equals(wanted)
                || solver.unifiable(written, wanted)
                || solver.canonical(written).equals(solver.canonical(wanted));
    }

    private static void compare(Term written, Term wanted, Set<Slip> slips) {
        if (written instanceof Term.Node node && wanted instanceof Term.Node other && node.isLike(other)) {
            Forms.slots(node)
                    .forEach(slot ->
                            compare(node.parts().get(slot), other.parts().get(slot), slips));
        } else if (!written.equals(wanted)) {
            slips.add(Slip.of(true, wanted, written));
        }
    }
}
