package grader.lang.ocaml.machine;

import grader.lang.ocaml.core.Item;
import grader.lang.ocaml.core.Pattern;
import grader.lang.ocaml.core.Variable;
import grader.lang.source.Budget;
import grader.lang.source.Limits;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The values of the library, each computed when it is first needed. None can change, so threads share them. */
public final class SharedValues {
    private final Map<Variable, Item> definitions = new ConcurrentHashMap<>();
    private final Map<Variable, Data> values = new ConcurrentHashMap<>();

    /** Takes definitions that have no effect and make nothing mutable. */
    public void define(List<Item> items) {
        for (Item item : items) {
            if (item instanceof Item.LetRec group) {
                group.functions().forEach(function -> definitions.put(function.variable(), item));
            } else if (item instanceof Item.Let let && let.pattern() instanceof Pattern.Bind bind) {
                definitions.put(bind.variable(), item);
            } else {
                throw new IllegalArgumentException("The library may only define names, unlike at " + item.at());
            }
        }
    }

    /** The value of a variable, if it is the library's. */
    public Optional<Data> value(Variable variable) {
        Item definition = definitions.get(variable);
        if (definition != null && !values.containsKey(variable)) {
            compute(variable, definition);
        }
        return Optional.ofNullable(values.get(variable));
    }

    private synchronized void compute(Variable wanted, Item definition) {
        if (values.containsKey(wanted)) {
            return;
        }
        Phrase phrase = new Phrase(definition, this, true);
        Store store = new Store(new Transcript());
        if (!(store.run(phrase, new Budget(Limits.RUN)) instanceof Outcome.Returned)) {
            throw new IllegalStateException("The library cannot compute " + wanted);
        }
        for (Variable variable : phrase.defines) {
            values.put(variable, Census.shared(store.value(variable).orElseThrow()));
        }
    }
}
