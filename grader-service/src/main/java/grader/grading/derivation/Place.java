package grader.grading.derivation;

import grader.lang.rules.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A node of the derivation that the goal calls for, and the line that fills it, if one does. */
final class Place {
    private final Term.Node needed;
    private final List<Place> premises = new ArrayList<>();
    private Optional<Line> line = Optional.empty();
    private Optional<Flaw> flaw = Optional.empty();
    private Term.Node claim;
    private String rule = "";

    Place(Term.Node needed) {
        this.needed = needed;
        this.claim = needed;
    }

    Term.Node needed() {
        return needed;
    }

    Term.Node claim() {
        return claim;
    }

    Optional<Line> line() {
        return line;
    }

    void fill(Line filling, Term.Node said) {
        line = Optional.of(filling);
        claim = said;
    }

    String rule() {
        return rule;
    }

    void concludeBy(String name) {
        rule = name;
    }

    List<Place> premises() {
        return premises;
    }

    Optional<Flaw> flaw() {
        return flaw;
    }

    /** A node keeps its first flaw, unless that is slight and this one is not. */
    void blame(Flaw other) {
        if (flaw.isEmpty() || (flaw.get().isSlight() && !other.isSlight())) {
            flaw = Optional.of(other);
        }
    }

    boolean has(Mistake mistake) {
        return flaw.filter(found -> found.mistake() == mistake).isPresent();
    }

    boolean isWrong() {
        return flaw.filter(found -> !found.isSlight()).isPresent();
    }

    boolean earns() {
        return line.isPresent() && !isWrong();
    }

    boolean isWhole() {
        return line.isPresent() && flaw.isEmpty() && premises.stream().allMatch(Place::isWhole);
    }

    /** Itself, then each premise's in turn. */
    List<Place> all() {
        List<Place> all = new ArrayList<>(List.of(this));
        premises.forEach(premise -> all.addAll(premise.all()));
        return all;
    }
}
