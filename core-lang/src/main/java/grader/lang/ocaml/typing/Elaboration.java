package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Item;
import grader.lang.ocaml.syntax.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a text gave.
 *
 * @param scope the scope after the text
 * @param items to run in order, after the items of the scopes before
 * @param values the values that the text defined at its top level, in order, without those that it shadowed
 * @param types the types that it declared at its top level, in order
 * @param result the type of the last phrase, if that is an expression
 * @param rejected the phrases that were left out, in order; only {@link Scope#elaborateEach} leaves any out
 */
public record Elaboration(
        Scope scope,
        List<Item> items,
        List<Value> values,
        List<Declaration> types,
        Optional<Type> result,
        List<Rejected> rejected) {
    /**
     * A phrase that was left out.
     *
     * @param names the values that it seems to define
     * @param cause a {@link Fault} or an {@link Unsupported}; a phrase that uses a name of a rejected one has the same
     * @param undefined whether the cause is a name that stands for nothing
     */
    public record Rejected(List<String> names, RuntimeException cause, boolean undefined) {}

    /** One line for each of the values, as in {@code val f : 'a -> 'a}. */
    public List<String> signature() {
        TypePrinter printer = new TypePrinter(true);
        List<String> lines = new ArrayList<>();
        for (Value value : values) {
            String name = Name.isOperator(value.name()) ? "( " + value.name() + " )" : value.name();
            lines.add("val " + name + " : " + printer.scheme(value.type()));
        }
        return lines;
    }
}
