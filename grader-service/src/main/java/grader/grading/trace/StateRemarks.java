package grader.grading.trace;

import grader.grading.kind.Mark;
import grader.grading.state.States;
import grader.lang.program.Datum;
import grader.lang.program.Stepwise;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What the marker of a trace of states says. */
final class StateRemarks {
    static final Text FOLLOWS =
            new Text("Right, from your own previous state.", "Juste, à partir de votre état précédent.");
    static final Text UNFINISHED = new Text("The trace stops before the end.", "La trace s'arrête avant la fin.");
    static final Text PAST_THE_END = new Text("The run had already ended.", "L'exécution était déjà terminée.");
    static final Text OVERLOOKED =
            new Text("A step is missing before this line.", "Il manque une étape avant cette ligne.");
    static final Text EXTRA = new Text("No step leads to this state.", "Aucune étape ne mène à cet état.");

    private static final Text AFTER =
            new Text("After `{0}` (line {1} of the program)", "Après `{0}` (ligne {1} du programme)");
    private static final Text GIVES = new Text("{0}, the state is `{1}`.", "{0}, l'état est `{1}`.");
    private static final Text DIFFERS =
            new Text("{0}, `{1}` is `{2}`, not `{3}`.", "{0}, `{1}` vaut `{2}`, et non `{3}`.");
    private static final Text LEFT_OUT =
            new Text("{0}, `{1}` changes too: it is `{2}`.", "{0}, `{1}` change aussi : il vaut `{2}`.");
    private static final Text SHARED = new Text(
            "`{0}` and `{1}` share a block, so a write through one is seen through the other.",
            "`{0}` et `{1}` partagent un bloc : ce qu'on écrit par l'un se voit par l'autre.");

    private StateRemarks() {}

    static Text gives(Stepwise.Moment moment, Map<String, Datum> state) {
        return GIVES.with(after(moment), Excerpt.of(States.show(state)));
    }

    /** The mark of a line that is wrong about a place. */
    static Mark slip(Text name, Stepwise.Moment moment, StateLine line, String place, KnownState known) {
        Map<String, Datum> state = moment.state();
        Datum content = state.getOrDefault(place, known.before(place));
        Datum written = line.state().get(place);
        Text remark = written == null
                ? LEFT_OUT.with(after(moment), place, Excerpt.of(content.show()))
                : DIFFERS.with(after(moment), place, Excerpt.of(content.show()), Excerpt.of(written.show()));
        boolean leftAsItWas = written == null || States.means(written, known.before(place));
        Optional<String> alias = leftAsItWas ? aliasOf(place, state, known) : Optional.empty();
        return alias.map(other -> Mark.wrong(name, 1, Mistake.ALIASING, remark.then(SHARED.with(other, place))))
                .orElseGet(() -> Mark.wrong(name, 1, Mistake.WRONG_STATE, remark));
    }

    /** Another vector that one step changed from the same content to the same content. */
    private static Optional<String> aliasOf(String place, Map<String, Datum> state, KnownState known) {
        if (!(known.before(place) instanceof Datum.Sequence before)
                || before.items().isEmpty()) {
            return Optional.empty();
        }
        return known.changedIn(state).stream()
                .filter(other -> !other.equals(place) && known.before(other).equals(before))
                .filter(other -> Objects.equals(state.get(other), state.get(place)))
                .findFirst();
    }

    private static Text after(Stepwise.Moment moment) {
        return AFTER.with(Excerpt.of(moment.step()), moment.at().line());
    }
}
