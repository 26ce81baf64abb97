package grader.grading.ocaml;

import grader.grading.ocaml.answer.Signature;
import grader.grading.ocaml.data.Specimen;
import grader.grading.ocaml.run.Ending;
import grader.grading.ocaml.suite.Example;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells an answer that says the same thing everywhere, which a sound but coarse guess does, from one that computes. */
final class Monotony {
    /** A result, or one entry of a table, beside the reference's. */
    private record Cell(Optional<Specimen> due, Specimen given) {}

    private final boolean table;
    private final List<Cell> cells = new ArrayList<>();

    Monotony(Signature signature) {
        this.table = signature.table();
    }

    void add(Example example, Ending ending) {
        if (!(ending instanceof Ending.Returned returned)) {
            return;
        }
        Optional<Specimen> due = example.expected().orElse(null) instanceof Ending.Returned expected
                ? Optional.of(expected.value())
                : Optional.empty();
        if (!table) {
            cells.add(new Cell(due, returned.value()));
            return;
        }
        for (Specimen entry : returned.value().parts()) {
            cells.add(new Cell(
                    due.flatMap(entries -> valueAt(entries, entry.parts().get(0))),
                    entry.parts().get(1)));
        }
    }

    boolean varies() {
        return cells.stream().anyMatch(cell -> !cell.given().equals(cells.get(0).given()));
    }

    /** The one value that it always gives, where the reference gives several. */
    Optional<Specimen> constant() {
        return !varies() && referenceVaries() ? Optional.of(cells.get(0).given()) : Optional.empty();
    }

    /** A value that it gives in more than half of the places where the reference gives another. */
    Optional<Specimen> refuge() {
        return cells.stream()
                .filter(cell -> isOther(cell, cell.given()))
                .map(Cell::given)
                .distinct()
                .filter(value -> {
                    List<Cell> others =
                            cells.stream().filter(cell -> isOther(cell, value)).toList();
                    return 2
                                    * others.stream()
                                            .filter(cell -> cell.given().equals(value))
                                            .count()
                            > others.size();
                })
                .findFirst()
                .filter(value -> referenceVaries());
    }

    private static boolean isOther(Cell cell, Specimen value) {
        return cell.due().filter(due -> !due.equals(value)).isPresent();
    }

    private boolean referenceVaries() {
        return cells.stream().flatMap(cell -> cell.due().stream()).distinct().count() > 1;
    }

    private static Optional<Specimen> valueAt(Specimen entries, Specimen key) {
        return entries.parts().stream()
                .filter(entry -> entry.parts().get(0).equals(key))
                .map(entry -> entry.parts().get(1))
                .findFirst();
    }
}
