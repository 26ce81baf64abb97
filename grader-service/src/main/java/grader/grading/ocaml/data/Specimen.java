package grader.grading.ocaml.data;

import grader.lang.ocaml.core.Literal;
import java.util.List;

/** An OCaml value that no program can change. Each call gets a copy of its own. */
public sealed interface Specimen {
    /** A number, a character or a string. */
    record Atom(Literal literal) implements Specimen {}

    /** Any other value. */
    record Compound(Form form, List<Specimen> parts) implements Specimen {}

    /** Its components, fields, arguments or elements. */
    default List<Specimen> parts() {
        return List.of();
    }

    static Specimen tuple(List<Specimen> components) {
        return new Compound(Form.Plain.TUPLE, List.copyOf(components));
    }
}
