package grader.grading;

import grader.exercise.Keys;
import grader.grading.kind.Mark;
import grader.lang.source.Text;
import java.util.List;

/** The checks of an exercise that students see only once they are released, by their English names. */
record HiddenChecks(List<String> names) {
    static final String KEY = "hidden";

    static HiddenChecks read(Keys keys) {
        return new HiddenChecks(keys.has(KEY) ? keys.texts(KEY) : List.of());
    }

    boolean hides(Mark mark) {
        return names.stream().anyMatch(name -> fits(name, mark.name()));
    }

    /** A star at the end of a name stands for anything. */
    static boolean fits(String name, Text check) {
        return name.endsWith("*")
                ? check.en().startsWith(name.substring(0, name.length() - 1))
                : check.en().equals(name);
    }
}
