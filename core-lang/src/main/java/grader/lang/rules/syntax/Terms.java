package grader.lang.rules.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Walks over terms that were read from a text, and so are small. */
public final class Terms {
    private Terms() {}

    /** The term with each part replaced, from the leaves up. */
    public static Term replace(Term term, UnaryOperator<Term> replacement) {
        List<Term> parts = new ArrayList<>();
        for (Term part : term.parts()) {
            parts.add(replace(part, replacement));
        }
        return replacement.apply(term.withParts(List.copyOf(parts)));
    }

    /** The term, then all that it holds. */
    public static Stream<Term> all(Term term) {
        List<Term> all = new ArrayList<>(List.of(term));
        for (int at = 0; at < all.size(); at++) {
            all.addAll(all.get(at).parts());
        }
        return all.stream();
    }
}
