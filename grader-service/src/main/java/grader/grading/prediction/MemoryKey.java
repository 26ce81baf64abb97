package grader.grading.prediction;

import grader.grading.state.PlaceNames;
import grader.grading.state.StateReader;
import grader.grading.state.States;
import grader.lang.program.Datum;
import grader.lang.program.Stepwise;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import grader.lang.source.Token;
import java.util.List;
import java.util.Map;

/** What each place holds at the end of a run. Each place that is right earns its share. */
record MemoryKey(PlaceNames places, Map<String, Datum> state) implements Key {
    private static final Text LEAVES = new Text("leaves `{0}`", "laisse `{0}`");

    @Override
    public boolean accepts(List<Token> prediction) {
        return placesRight(prediction) == state.size();
    }

    @Override
    public int partialCredit(List<Token> prediction, int weight) {
        return weight * placesRight(prediction) / Math.max(1, state.size());
    }

    private int placesRight(List<Token> prediction) {
        Map<String, Datum> written = new StateReader(places).state(prediction);
        int right = countRight(written);
        return places.kind() == Stepwise.Places.STACKS ? Math.max(right, countRight(States.reversed(written))) : right;
    }

    private int countRight(Map<String, Datum> written) {
        return (int) state.entrySet().stream()
                .filter(place -> States.means(written.getOrDefault(place.getKey(), Datum.UNSET), place.getValue()))
                .count();
    }

    @Override
    public String model() {
        return States.show(state);
    }

    @Override
    public Text truth() {
        return LEAVES.with(Excerpt.of(model()));
    }
}
