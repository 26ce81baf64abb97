package grader.grading.prediction;

import grader.grading.kind.Narration;
import grader.grading.kind.Saying;
import grader.grading.state.Asides;
import grader.lang.program.Behaviour;
import grader.lang.program.Language;
import grader.lang.source.Fault;
import grader.lang.source.Text;
import grader.lang.source.Token;
import grader.lang.source.Tokens;
import java.util.List;

/** The value of a program, or that it fails or loops. */
record ValueKey(Language language, Behaviour.Ending ending) implements Key {
    @Override
    public boolean accepts(List<Token> prediction) {
        // In OCaml `Loop` may be a constructor, and the full stop of `3.` may or may not be a float's.
        boolean stopped =
                prediction.size() > 1 && prediction.get(prediction.size() - 1).is(".");
        if (spellsTheValue(prediction) || (stopped && spellsTheValue(prediction.subList(0, prediction.size() - 1)))) {
            return true;
        }
        if (Saying.LOOPS.isSaidBy(prediction)) {
            return ending instanceof Behaviour.Loops;
        }
        if (Saying.FAILS.isSaidBy(prediction)) {
            return ending instanceof Behaviour.Fails;
        }
        Tokens tokens = new Tokens(prediction);
        if (tokens.peek().kind() == Token.Kind.WORD
                && (tokens.peek(1).is("=") || tokens.peek(1).is(":="))) {
            tokens.reset(2);
        }
        Asides.skipWorking(tokens);
        String value = language.readValue(new Tokens(tokens.rest()));
        return ending instanceof Behaviour.Returns returns && returns.value().equals(value);
    }

    private boolean spellsTheValue(List<Token> tokens) {
        try {
            return ending instanceof Behaviour.Returns returns
                    && returns.value().equals(language.readValue(new Tokens(tokens)));
        } catch (Fault somethingElse) {
            return false;
        }
    }

    @Override
    public String model() {
        if (ending instanceof Behaviour.Returns returns) {
            return returns.value();
        }
        return ending instanceof Behaviour.Loops ? "loops" : "fails";
    }

    @Override
    public Text truth() {
        return Narration.of(ending);
    }
}
