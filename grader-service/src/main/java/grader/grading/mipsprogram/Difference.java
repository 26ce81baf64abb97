package grader.grading.mipsprogram;

import grader.lang.source.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tells where an output first departs from the expected one. */
final class Difference {
    private static final Text DIFFERS = new Text(
            "Line {0} of the output should be {1}, but is {2}.",
            "La ligne {0} de la sortie devrait être {1}, mais est {2}.");
    private static final Text SILENT = new Text(
            "The program prints nothing; the first line should be {0}.",
            "Le programme n'affiche rien ; la première ligne devrait être {0}.");
    private static final Text MISSING = new Text(
            "The output stops after line {0}; the next should be {1}.",
            "La sortie s'arrête après la ligne {0} ; la suivante devrait être {1}.");
    private static final Text EXTRA = new Text(
            "The output should have no line {0}, but has {1}.",
            "La sortie ne devrait pas avoir de ligne {0}, mais elle a {1}.");

    private Difference() {}

    /** A sentence, or nothing when the two agree. */
    static Optional<Text> between(Printed expected, Printed actual, Comparison comparison) {
        List<Printed> wanted = comparison.lines(expected);
        List<Printed> got = comparison.lines(actual);
        int same = Arrays.mismatch(wanted.toArray(), got.toArray());
        if (same < 0) {
            return Optional.empty();
        }
        if (got.isEmpty()) {
            return Optional.of(SILENT.with(Quote.of(wanted.get(0).text())));
        }
        if (same == got.size()) {
            return Optional.of(MISSING.with(same, Quote.of(wanted.get(same).text())));
        }
        if (same == wanted.size()) {
            return Optional.of(EXTRA.with(same + 1, Quote.of(got.get(same).text())));
        }
        return Optional.of(
                differs(same + 1, wanted.get(same).text(), got.get(same).text()));
    }

    private static Text differs(int line, String wanted, String got) {
        int column =
                Arrays.mismatch(wanted.codePoints().toArray(), got.codePoints().toArray());
        return DIFFERS.with(line, Quote.around(wanted, column), Quote.around(got, column));
    }
}
