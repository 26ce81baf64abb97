package grader.grading.derivation;

import grader.lang.rules.syntax.Term;
import java.util.ArrayList;
import java.util.List;

/** A right derivation, without its side conditions and its auxiliary judgements. */
record Derivation(Term.Node judgement, String rule, List<Derivation> premises) {
    /** Itself, then each premise's in turn. */
    List<Derivation> all() {
        List<Derivation> all = new ArrayList<>(List.of(this));
        premises.forEach(premise -> all.addAll(premise.all()));
        return all;
    }

    int height() {
        return 1 + premises.stream().mapToInt(Derivation::height).max().orElse(0);
    }
}
