package grader.grading.ocaml.data;

import grader.lang.ocaml.core.Literal;
import java.util.stream.IntStream;

/** Compares results. Floats may differ by rounding, since two right programs may add in different orders. */
public final class Likeness {
    private static final double TOLERANCE = 1e-9;

    private Likeness() {}

    public static boolean same(Specimen left, Specimen right) {
        if (left instanceof Specimen.Compound first && right instanceof Specimen.Compound second) {
            return first.form().equals(second.form())
                    && first.parts().size() == second.parts().size()
                    && IntStream.range(0, first.parts().size())
                            .allMatch(at ->
                                    same(first.parts().get(at), second.parts().get(at)));
        }
        return left.equals(right)
                || (left instanceof Specimen.Atom first
                        && right instanceof Specimen.Atom second
                        && near(first, second));
    }

    private static boolean near(Specimen.Atom left, Specimen.Atom right) {
        return left.literal() instanceof Literal.Real first
                && right.literal() instanceof Literal.Real second
                && Double.isFinite(first.value())
                && Math.abs(first.value() - second.value()) <= TOLERANCE * Math.max(1, Math.abs(first.value()));
    }
}
