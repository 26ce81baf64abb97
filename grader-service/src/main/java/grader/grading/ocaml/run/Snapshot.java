package grader.grading.ocaml.run;

import grader.grading.ocaml.data.Domain;
import grader.grading.ocaml.data.Form;
import grader.grading.ocaml.data.Specimen;
import grader.lang.ocaml.core.Constructor;
import grader.lang.ocaml.core.Literal;
import grader.lang.ocaml.machine.Data;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;
import java.util.ArrayList;
import java.util.List;

/** Copies one result out of a program. A result that is huge or cyclic is a {@link Fault}. */
final class Snapshot {
    private static final int MOST_PARTS = 20_000;
    private static final int DEEPEST = 200;
    private static final int BYTES_PER_PART = 16;

    private static final Text TOO_LARGE = new Text(
            "a value of more than {0} parts, or more than {1} deep",
            "une valeur de plus de {0} éléments, ou de profondeur supérieure à {1}");
    private static final Text EMPTY_TABLE =
            new Text("a function given as a table with no entry", "une fonction donnée par une table vide");

    private final Budget budget;
    private long parts;

    Snapshot(Budget budget) {
        this.budget = budget;
    }

    Specimen of(Data value, Domain domain) {
        return of(value, domain, 0);
    }

    private Specimen of(Data value, Domain domain, int depth) {
        count(1, depth);
        if (domain instanceof Domain.Scalar scalar) {
            return new Specimen.Atom(literal(value, scalar));
        }
        Form form;
        List<Data> inner;
        if (domain instanceof Domain.Sequence sequence) {
            form = sequence.form();
            inner = sequence.form() == Form.Plain.ARRAY ? value.fields() : elements(value);
            if (inner.size() < sequence.leastLength()) {
                throw new Fault(Fault.Kind.LIMIT, Position.START, EMPTY_TABLE);
            }
        } else {
            form = ((Domain.Sum) domain)
                    .formWhere(each -> !(each instanceof Form.Variant variant) || value.is(variant.constructor()));
            inner = value.fields();
        }
        List<Specimen> copies = new ArrayList<>();
        for (Data part : inner) {
            copies.add(of(part, domain.part(form, copies.size()), depth + 1));
        }
        return new Specimen.Compound(form, List.copyOf(copies));
    }

    /** One more than may be copied, at most. */
    private static List<Data> elements(Data list) {
        List<Data> elements = new ArrayList<>();
        for (Data rest = list;
                rest.is(Constructor.CONS) && elements.size() <= MOST_PARTS;
                rest = rest.fields().get(1)) {
            elements.add(rest.fields().get(0));
        }
        return elements;
    }

    private Literal literal(Data value, Domain.Scalar scalar) {
        return switch (scalar) {
            case INT -> new Literal.Int(value.asInt());
            case CHAR -> new Literal.Char((int) value.asInt());
            case FLOAT -> new Literal.Real(value.asFloat());
            case STRING -> {
                String bytes = value.asString();
                count(bytes.length() / BYTES_PER_PART, 0);
                yield new Literal.Str(bytes);
            }
        };
    }

    private void count(int more, int depth) {
        parts += more;
        budget.spend(more, Position.START);
        if (parts > MOST_PARTS || depth > DEEPEST) {
            throw new Fault(Fault.Kind.LIMIT, Position.START, TOO_LARGE.with(MOST_PARTS, DEEPEST));
        }
    }
}
