package grader.grading.witness;

import grader.grading.kind.Mark;
import grader.lang.program.Program;
import grader.lang.source.Text;

/** Something that can be tested of a program. */
interface Property {
    Text NAME = new Text("program", "programme");

    /** A mark of weight 1. */
    Mark test(Program program);

    /** What is wanted, as a sentence. */
    Text goal();
}
