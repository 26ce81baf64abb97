package grader.grading.kind;

import grader.exercise.Keys;
import grader.lang.program.Language;
import grader.lang.source.Position;
import grader.lang.source.Text;
import grader.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The constructs that a student's program may not use. */
public record Forbidden(List<String> constructs) {
    public static final String KEY = "forbid";

    private static final Text RULE = new Text("It may not use {0}.", "Il ne doit pas utiliser {0}.");
    private static final Text USED =
            new Text("`{0}` is not allowed in this exercise.", "`{0}` n'est pas permis dans cet exercice.");

    private enum Mistake {
        FORBIDDEN
    }

    public static Forbidden read(Keys keys, Language language) {
        if (!keys.has(KEY)) {
            return new Forbidden(List.of());
        }
        if (language.constructs().isEmpty()) {
            throw keys.broken(KEY, "does not go with ." + language.name() + ", which names no constructs");
        }
        return new Forbidden(keys.choices(KEY, Spelling.indexNames(language.constructs())));
    }

    /** A sentence for the instructions, unless nothing is forbidden. */
    public Optional<Text> rule() {
        return constructs.isEmpty()
                ? Optional.empty()
                : Optional.of(RULE.with("`" + String.join("`, `", constructs) + "`"));
    }

    /** The mark of weight 1 that a program gets for using one of them. */
    public Optional<Mark> refusal(Text name, Map<String, Position> used) {
        for (String construct : constructs) {
            Position at = used.get(construct);
            if (at != null) {
                return Optional.of(Mark.wrong(name, 1, Mistake.FORBIDDEN, USED.with(construct))
                        .atLine(at.line()));
            }
        }
        return Optional.empty();
    }
}
