package grader.playground;

import grader.lang.source.Tongue;
import grader.playground.run.Area;
import grader.playground.run.Order;
import grader.playground.run.Playable;
import grader.playground.run.Report;
import grader.playground.run.Trace;
import grader.web.FormFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs programs as the playground does, without the service. */
final class Plays {
    private Plays() {}

    /** Names of fields and their values alternate. */
    static Report run(Playable language, String source, String... namesAndValues) {
        Map<String, String> typed = new HashMap<>(Map.of(Orders.SOURCE_IN_FORM, source));
        for (int i = 0; i < namesAndValues.length; i += 2) {
            typed.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return run(language, new FormFields(typed));
    }

    static Report run(Playable language, FormFields fields) {
        List<String> options = fields.typed("options").lines().toList();
        Order order = new Orders(language, fields).read(Orders.SOURCE_IN_FORM, options);
        fields.requireValid();
        return Report.of(order, Tongue.EN);
    }

    static Report example(Playable language) {
        return run(language, Examples.of(language));
    }

    static Trace trace(Report report) {
        return Objects.requireNonNull(report.trace(), report::toString);
    }

    static List<String> rows(Trace.Frame frame, Area area) {
        return frame.rowsOf(area).stream()
                .map(cell -> (cell.name() + " " + cell.value()).strip())
                .toList();
    }
}
