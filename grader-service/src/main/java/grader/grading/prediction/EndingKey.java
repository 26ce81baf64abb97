package grader.grading.prediction;

import grader.grading.kind.Narration;
import grader.grading.kind.Saying;
import grader.lang.program.Behaviour;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.List;

/** Whether a run ends well, fails or loops. */
record EndingKey(Behaviour.Ending ending) implements Key {
    private static final Text AN_ENDING = new Text("`ends`, `fails` or `loops`", "`termine`, `échoue` ou `boucle`");
    private static final Text ENDS = new Text("ends without an error", "termine sans erreur");

    @Override
    public boolean accepts(List<Token> prediction) {
        if (Saying.ENDS.isSaidBy(prediction)) {
            return ending instanceof Behaviour.Returns;
        }
        if (Saying.LOOPS.isSaidBy(prediction)) {
            return ending instanceof Behaviour.Loops;
        }
        if (Saying.FAILS.isSaidBy(prediction)) {
            return ending instanceof Behaviour.Fails;
        }
        throw new Tokens(prediction).expected(AN_ENDING);
    }

    @Override
    public String model() {
        if (ending instanceof Behaviour.Returns) {
            return "ends";
        }
        return ending instanceof Behaviour.Loops ? "loops" : "fails";
    }

    @Override
    public Text truth() {
        return ending instanceof Behaviour.Returns ? ENDS : Narration.of(ending);
    }
}
