package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Item;
import grader.lang.ocaml.core.Variable;
import java.util.List;

/** A compiled top-level item. It holds no state, so any number of {@link Store}s may run it. */
public final class Phrase {
    /** A function without parameters, which captures {@code uses} and returns a tuple of {@code defines}. */
    final Code code;

    final List<Variable> uses;
    final List<Variable> defines;

    private final boolean expression;

    public Phrase(Item item, SharedValues library) {
        this(item, library, false);
    }

    Phrase(Item item, SharedValues library, boolean inLibrary) {
        Layout layout = new Layout(library);
        Emitter emitter = new Emitter(inLibrary);
        defines = new StepCompiler(layout, emitter).item(item);
        code = new Code(0, layout.slotCount(), emitter.entry());
        uses = layout.captured();
        expression = item instanceof Item.Evaluate;
    }

    boolean isExpression() {
        return expression;
    }
}
