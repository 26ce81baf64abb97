package grader.grading.witness;

import grader.grading.kind.Mark;
import grader.grading.kind.Narration;
import grader.lang.program.Behaviour;
import grader.lang.program.Program;
import grader.lang.program.Strategy;
import grader.lang.source.Budget;
import grader.lang.source.Fault;
import grader.lang.source.Limits;
import grader.lang.source.Text;

/** The type checker refuses the program, and yet its run meets no error. */
record IllTypedNotStuck(Strategy strategy) implements Property {
    private static final Text GOAL = new Text(
            "It must define every name that it uses and be ill-typed, and yet its evaluation must not get stuck.",
            "Il doit définir tous les noms qu'il utilise et être mal typé, sans que son évaluation se bloque.");
    private static final Text NOTHING_TO_RUN = new Text(
            "It only defines functions, so nothing is evaluated.",
            "Il ne fait que définir des fonctions : rien n'est évalué.");
    private static final Text TYPED = new Text("It is well typed.", "Il est bien typé.");
    private static final Text STUCK = new Text("It is ill-typed, but it also {0}.", "Il est mal typé, mais il {0}.");
    private static final Text RIGHT =
            new Text("Right: it is ill-typed ({0}), and it {1}.", "Juste : il est mal typé ({0}), et il {1}.");

    @Override
    public Mark test(Program program, String text) {
        if (program.needsCall()) {
            return Mark.wrong(NAME, 1, Mistake.NOTHING_TO_RUN, NOTHING_TO_RUN);
        }
        try {
            program.checkTypes(new Budget(Limits.GRADING));
            return Mark.wrong(NAME, 1, Mistake.WELL_TYPED, TYPED);
        } catch (Fault fault) {
            if (fault.kind() != Fault.Kind.TYPE) {
                throw fault;
            }
            return judge(fault, program.observe(strategy, Limits.GRADING).ending());
        }
    }

    private static Mark judge(Fault typeError, Behaviour.Ending ending) {
        if (ending instanceof Behaviour.Fails) {
            return Mark.wrong(NAME, 1, Mistake.STUCK, STUCK.with(Narration.of(ending)));
        }
        return ending instanceof Behaviour.Returns || ending instanceof Behaviour.Loops
                ? Mark.right(NAME, 1, RIGHT.with(typeError.reason(), Narration.of(ending)))
                : Property.undecided(ending);
    }

    @Override
    public Text goal() {
        return GOAL;
    }
}
