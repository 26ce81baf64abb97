package grader.lang.rules.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A form that is printed in place of what it means, as {@code 1 :: []} is for {@code (:: 1) []}. */
record Sugar(Production form, List<String> names, Term.Node meaning) {
    /** A node of the form, for the printer alone, when the term is an instance of the meaning. */
    Optional<Term> fold(Term term) {
        Map<String, Term> values = new HashMap<>();
        return matches(meaning, term, values)
                ? Optional.of(
                        new Term.Node(form, names.stream().map(values::get).toList()))
                : Optional.empty();
    }

    private static boolean matches(Term pattern, Term term, Map<String, Term> values) {
        if (pattern instanceof Term.Meta meta) {
            return values.computeIfAbsent(meta.name(), first -> term).equals(term);
        }
        if (pattern instanceof Term.Node node && term instanceof Term.Node other && node.isLike(other)) {
            return IntStream.range(0, node.parts().size())
                    .allMatch(at -> matches(node.parts().get(at), other.parts().get(at), values));
        }
        return pattern.equals(term);
    }
}
