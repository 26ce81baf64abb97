package grader.lang.ocaml.typing;

import grader.lang.ocaml.core.Item;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a phrase gives.
 *
 * @param visible the names that it brings into scope
 * @param exported whether they are also members of the enclosing module, which those of an {@code open} are not
 * @param type that of the phrase, if it is an expression
 */
record Definition(
        List<Item> items,
        Env visible,
        boolean exported,
        @Nullable Type type) {
    Definition(List<Item> items, Env defined) {
        this(items, defined, true, null);
    }
}
