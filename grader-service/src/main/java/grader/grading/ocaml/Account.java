package grader.grading.ocaml;

import grader.grading.ocaml.answer.Signature;
import grader.grading.ocaml.data.Notation;
import grader.grading.ocaml.run.Ending;
import grader.grading.ocaml.suite.Group;
import grader.grading.ocaml.suite.Subject;
import grader.lang.source.Excerpt;
import grader.lang.source.Text;

/**
 * Tells a student what a call did, and why that is wrong.
 *
 * @param function the name that the student gave it
 */
record Account(Subject subject, String function, Judge judge) {
    private static final Text GIVES = new Text("gives `{0}`", "donne `{0}`");
    private static final Text GIVES_TABLE = new Text("gives the table `{0}`", "donne la table `{0}`");
    private static final Text LEAVES = new Text("leaves `{0}`", "laisse `{0}`");
    private static final Text RAISES = new Text("raises `{0}`", "lève `{0}`");
    private static final Text NO_CASE = new Text(
            "finds no case that fits at line {0} (`Match_failure`)",
            "ne trouve aucun cas qui convienne à la ligne {0} (`Match_failure`)");
    private static final Text STOPS = new Text("gives no result ({0})", "ne donne pas de résultat ({0})");
    private static final Text PLAIN = new Text("`{0}` {1}.", "`{0}` {1}.");
    private static final Text INSTEAD = new Text("`{0}` {1} instead of `{2}`.", "`{0}` {1} au lieu de `{2}`.");
    private static final Text WHEREAS =
            new Text("`{0}` {1}, while a right function {2}.", "`{0}` {1}, alors qu'une fonction juste {2}.");
    private static final Text NO_OPINION =
            new Text("The exercise's test could not judge that.", "Le test de l'exercice n'a pas pu en juger.");

    Text of(Group group, Finding finding) {
        String call = Subject.call(function, finding.input());
        Ending ending = finding.ending();
        Ending expected = finding.example().expected().orElse(null);

        if (ending instanceof Ending.Returned returned && !(expected instanceof Ending.Raised)) {
            if (group.property().isPresent()) {
                return PLAIN.with(call, of(ending))
                        .then(judge.reason(group.property().get(), finding.input(), returned.value())
                                .orElse(NO_OPINION));
            }
            if (expected instanceof Ending.Returned due) {
                return INSTEAD.with(call, of(ending), Notation.of(due.value()));
            }
        }
        return expected == null ? PLAIN.with(call, of(ending)) : WHEREAS.with(call, of(ending), of(expected));
    }

    private Text of(Ending ending) {
        if (ending instanceof Ending.Returned returned) {
            Signature signature = subject.signature();
            Text gives = signature.table() ? GIVES_TABLE : GIVES;
            return (signature.observed().isEmpty() ? gives : LEAVES).with(Notation.of(returned.value()));
        }
        if (ending instanceof Ending.Raised raised) {
            return raised.unmatchedLine().map(NO_CASE::with).orElseGet(() -> RAISES.with(Excerpt.of(raised.shown())));
        }
        return STOPS.with(((Ending.Stopped) ending).limit().reason());
    }
}
