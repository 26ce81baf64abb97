package grader.grading.state;

import grader.lang.program.Datum;
import grader.lang.program.Stepwise;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The states that a program goes through.
 *
 * @param states after each step, up to the end or to a runtime error
 */
public record History(PlaceNames places, List<Map<String, Datum>> states) {
    /** Throws a {@link Fault} for anything but a runtime error, at which the history ends. */
    public static History of(Stepwise program, Strategy strategy, Limits limits) {
        List<Map<String, Datum>> states = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>();
        try {
            program.run(strategy, new Budget(limits), line -> {}, moment -> {
                Map<String, Datum> state = moment.state();
                states.add(state);
                names.addAll(state.keySet());
            });
        } catch (Fault fault) {
            if (fault.kind() != Fault.Kind.RUNTIME) {
                throw fault;
            }
        }
        return new History(new PlaceNames(program.places(), List.copyOf(names)), states);
    }

    public Map<String, Datum> last() {
        return states.isEmpty() ? Map.of() : states.get(states.size() - 1);
    }
}
