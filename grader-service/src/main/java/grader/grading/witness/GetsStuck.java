package grader.grading.witness;

import grader.grading.kind.Mark;
import grader.grading.kind.Narration;
import grader.lang.program.Behaviour;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Text;

/** The run stops on an error. */
record GetsStuck(Strategy strategy) implements Property {
    private static final Text GOAL = new Text(
            "It must define every name that it uses, and its evaluation must get stuck on an error.",
            "Il doit définir tous les noms qu'il utilise, et son évaluation doit se bloquer sur une erreur.");
    private static final Text DOES = new Text("Right: it {0}.", "Juste : il {0}.");
    private static final Text DOES_NOT = new Text("It does not get stuck: it {0}.", "Il ne se bloque pas : il {0}.");

    @Override
    public Mark test(Program program, String text) {
        Behaviour.Ending ending = program.observe(strategy, Limits.GRADING).ending();
        if (ending instanceof Behaviour.Fails fails) {
            return fails.fault().kind() == Fault.Kind.RUNTIME
                    ? Mark.right(NAME, 1, DOES.with(Narration.of(ending)))
                    : Mark.wrong(NAME, 1, Mistake.ILL_TYPED, fails.fault().sentence());
        }
        return ending instanceof Behaviour.Returns || ending instanceof Behaviour.Loops
                ? Mark.wrong(NAME, 1, Mistake.NOT_STUCK, DOES_NOT.with(Narration.of(ending)))
                : Property.undecided(ending);
    }

    @Override
    public Text goal() {
        return GOAL;
    }
}
