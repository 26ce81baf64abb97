package grader.lang.vm;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The three machines, in the order of the course. */
public enum Model {
    /** A stack of variables, a stack of results, and branches to known labels. */
    TWO_STACKS,
    /** Labels are values too, which is enough for calls. */
    LABELS,
    /** Each call has an activation frame. */
    FRAMES;

    /** The options that choose a machine. */
    public static List<String> options() {
        return Arrays.stream(values()).map(Model::option).toList();
    }

    /** The machine that some options choose. Throws an {@link IllegalArgumentException} when they name two. */
    public static Optional<Model> chosenBy(List<String> options) {
        List<Model> chosen = Arrays.stream(values())
                .filter(model -> options.contains(model.option()))
                .toList();
        if (chosen.size() > 1) {
            throw new IllegalArgumentException("`" + chosen.get(0).option() + "` and `"
                    + chosen.get(1).option() + "` are two machines; choose one");
        }
        return chosen.stream().findFirst();
    }

    String option() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean includes(Model other) {
        return compareTo(other) >= 0;
    }
}
