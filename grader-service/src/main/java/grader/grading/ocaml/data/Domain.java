package grader.grading.ocaml.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The values of a type. The domain of a recursive type holds itself. */
public sealed interface Domain {
    /** The types whose values have no parts. */
    enum Scalar implements Domain {
        INT,
        CHAR,
        FLOAT,
        STRING
    }

    /** Lists, arrays, or functions given as tables. */
    record Sequence(Form.Plain form, Domain element) implements Domain {
        public int leastLength() {
            return form == Form.Plain.FUNCTION ? 1 : 0;
        }
    }

    /** One way to build a value. */
    record Case(Form form, List<Domain> parts) {}

    /** A variant, or with one case a tuple or a record. It is compared by identity, since it may hold itself. */
    final class Sum implements Domain {
        private final List<Case> cases = new ArrayList<>();

        List<Case> cases() {
            return cases;
        }

        /** The first of its forms that passes a test. One must. */
        public Form formWhere(Predicate<Form> test) {
            for (Case each : cases) {
                if (test.test(each.form())) {
                    return each.form();
                }
            }
            throw new IllegalArgumentException("No such case");
        }
    }

    static Domain tuple(List<Domain> components) {
        Sum sum = new Sum();
        sum.cases().add(new Case(Form.Plain.TUPLE, List.copyOf(components)));
        return sum;
    }

    /** The domain of one part of a value of this domain that has the given form. */
    default Domain part(Form form, int index) {
        if (this instanceof Sequence sequence) {
            return sequence.element();
        }
        for (Case each : ((Sum) this).cases()) {
            if (each.form().equals(form)) {
                return each.parts().get(index);
            }
        }
        throw new IllegalArgumentException("No case " + form);
    }
}
