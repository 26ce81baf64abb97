package grader.grading.trace;

import grader.grading.state.PlaceNames;
import grader.grading.state.States;
import grader.lang.program.Datum;
import grader.lang.program.Stepwise;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the places held after the previous step, and what the student last said of each. */
final class KnownState {
    private final Map<String, Datum> held = new HashMap<>();
    private final Map<String, Datum> said = new HashMap<>();

    KnownState(PlaceNames places) {
        if (places.kind() == Stepwise.Places.STACKS) {
            places.names().forEach(name -> held.put(name, new Datum.Sequence(List.of())));
        }
    }

    /** The places that a step gave a new content. Declaring a variable gives it none. */
    List<String> changedIn(Map<String, Datum> state) {
        return state.keySet().stream().filter(name -> isChanged(name, state)).toList();
    }

    /** The first place on which a line departs from the state after a step. */
    Optional<String> firstWrong(StateLine line, Map<String, Datum> state) {
        return Stream.concat(state.keySet().stream(), line.state().keySet().stream())
                .filter(name -> !isRight(name, line.state().get(name), state))
                .findFirst();
    }

    /** Whether a line only repeats what was already so. */
    boolean isRepeatedBy(StateLine line) {
        return firstWrong(line, Map.of()).isEmpty();
    }

    Datum before(String name) {
        return held.getOrDefault(name, Datum.UNSET);
    }

    /** The state that the student has in mind when they write {@code written} in place of {@code state}. */
    Map<String, Datum> believed(Map<String, Datum> written, Map<String, Datum> state) {
        Map<String, Datum> believed = new LinkedHashMap<>();
        state.forEach((name, content) -> {
            Datum unwritten = isChanged(name, state) ? held.getOrDefault(name, content) : content;
            believed.put(name, States.inTermsOf(written.getOrDefault(name, unwritten), content));
        });
        return believed;
    }

    void hold(Map<String, Datum> state) {
        held.putAll(state);
    }

    void hear(StateLine line) {
        said.putAll(line.state());
    }

    private boolean isChanged(String name, Map<String, Datum> state) {
        Datum content = state.getOrDefault(name, Datum.UNSET);
        return !content.equals(Datum.UNSET) && !content.equals(before(name));
    }

    /** A wrong content that was paid for once may be copied on for as long as its place does not change. */
    private boolean isRight(String name, @Nullable Datum written, Map<String, Datum> state) {
        if (written == null) {
            return !isChanged(name, state);
        }
        return States.means(written, state.getOrDefault(name, before(name)))
                || (!isChanged(name, state) && written.equals(said.get(name)));
    }
}
