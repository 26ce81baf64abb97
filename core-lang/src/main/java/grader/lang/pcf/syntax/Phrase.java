package grader.lang.pcf.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A top-level definition, or a term when it has no name. */
public record Phrase(Optional<String> name, Term term) {
    /** The {@code Let … In} that the term starts with, through any sequences, outermost first. */
    public List<Term.Let> spine() {
        List<Term.Let> spine = new ArrayList<>();
        Term rest = term;
        while (name.isEmpty() && (rest instanceof Term.Let || rest instanceof Term.Seq)) {
            if (rest instanceof Term.Let let) {
                spine.add(let);
                rest = let.body();
            } else {
                rest = ((Term.Seq) rest).last();
            }
        }
        return spine;
    }
}
