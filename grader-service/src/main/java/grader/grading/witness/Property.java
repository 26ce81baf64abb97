package grader.grading.witness;

import grader.grading.kind.Mark;
import grader.grading.kind.Narration;
import grader.lang.program.Behaviour;
import grader.lang.program.Program;
import grader.lang.source.Text;

/** Something that can be tested of a program. */
interface Property {
    Text NAME = new Text("program", "programme");
    Text UNDECIDED = new Text("A person will mark this, since it {0}.", "Un correcteur examinera ceci, car il {0}.");

    /** A mark of weight 1, for a program and the text that it was read from. */
    Mark test(Program program, String text);

    /** What is wanted, as a sentence. */
    Text goal();

    static Mark undecided(Behaviour.Ending ending) {
        return Mark.needsReview(NAME, 1, UNDECIDED.with(Narration.of(ending)));
    }
}
