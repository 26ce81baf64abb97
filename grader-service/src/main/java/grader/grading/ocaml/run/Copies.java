package grader.grading.ocaml.run;

import grader.grading.ocaml.data.Form;
import grader.grading.ocaml.data.Specimen;
import grader.lang.ocaml.Toplevel;
import grader.lang.ocaml.core.Literal;
import grader.lang.ocaml.machine.Data;
import grader.lang.source.Budget;
import grader.lang.source.Position;
import java.util.ArrayList;
import java.util.List;

/** Makes values that a program may change as it likes. */
final class Copies {
    private Copies() {}

    static Data of(Specimen value, Budget budget) {
        if (value instanceof Specimen.Atom atom) {
            return of(atom.literal());
        }
        Form form = ((Specimen.Compound) value).form();
        List<Data> parts = new ArrayList<>();
        for (Specimen part : value.parts()) {
            parts.add(of(part, budget));
        }
        if (form instanceof Form.Variant variant) {
            return Data.construct(variant.constructor(), parts);
        }
        if (form instanceof Form.Fields) {
            return Data.record(parts);
        }
        return switch ((Form.Plain) form) {
            case TUPLE -> Data.tuple(parts);
            case LIST -> Data.list(parts);
            case ARRAY -> Data.array(parts);
            case FUNCTION -> Data.function(1, arguments -> lookUp(parts, arguments.get(0), budget));
        };
    }

    private static Data lookUp(List<Data> entries, Data key, Budget budget) {
        for (Data entry : entries) {
            budget.step(Position.START);
            if (Toplevel.equal(entry.fields().get(0), key, budget)) {
                return entry.fields().get(1);
            }
        }
        return entries.get(entries.size() - 1).fields().get(1);
    }

    private static Data of(Literal literal) {
        if (literal instanceof Literal.Int integer) {
            return Data.of(integer.value());
        }
        if (literal instanceof Literal.Char character) {
            return Data.of(character.code());
        }
        return literal instanceof Literal.Real real
                ? Data.ofFloat(real.value())
                : Data.string(((Literal.Str) literal).bytes());
    }
}
