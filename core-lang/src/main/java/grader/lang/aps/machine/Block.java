package grader.lang.aps.machine;

import grader.lang.source.Excerpt;
import grader.lang.source.Fault;
import grader.lang.source.Position;
import grader.lang.source.Text;

/** The cells of a vector, or the one cell of a variable. A cell that was never written holds null. */
final class Block extends Counted {
    private static final Text OUT_OF_BOUNDS = new Text(
            "index {0} is out of bounds for a vector of length {1}",
            "l'indice {0} est hors des bornes d'un vecteur de longueur {1}");
    private static final Text UNSET =
            new Text("element {0} is read before it is initialised", "l'élément {0} est lu avant d'être initialisé");

    Block(int length) {
        super(new Object[length]);
    }

    /** The defensive premise 0 ≤ i < σ(a). */
    int checkIndex(Object index, Position at) {
        if (index instanceof Long small && small >= 0 && small < cells.length) {
            return small.intValue();
        }
        throw new Fault(Fault.Kind.RUNTIME, at, OUT_OF_BOUNDS.with(Excerpt.of(index), cells.length));
    }

    Object read(Object index, Position at) {
        Object value = cells[checkIndex(index, at)];
        if (value == null) {
            throw new Fault(Fault.Kind.RUNTIME, at, UNSET.with(index));
        }
        return value;
    }
}
