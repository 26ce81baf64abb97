package grader.lang.pcf.machine;

import grader.lang.pcf.syntax.Term;
import java.util.Collection;
import java.util.List;

/** Is told what a run does to the world and to its names. */
interface Observer {
    Observer NONE = new Observer() {};

    /** A new reference is bound at once to this variable, unless it is {@link Environment#ANONYMOUS}. */
    default void created(Value.Cell cell, String variable, Term.Ref term) {}

    default void assigned(Term.Assign term) {}

    /** A top-level definition has been evaluated. */
    default void defined(String name, Value value) {}

    default void bound(Term.Let let, Slot slot) {}

    /** What it keeps alive, which counts against the memory limit. */
    default Collection<? extends Slot> held() {
        return List.of();
    }
}
